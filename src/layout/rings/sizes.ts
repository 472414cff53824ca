/** The dimensions of the Rings picture, in its own units. */

export const BEAD_RADIUS = 9;
/** The least distance along a ring from one bead to the next. */
export const BEAD_SPACING = 27;
/** The extra distance between two beads where a bridge leaves the ring. */
export const GAP_WIDTH = 12;
export const LEAST_RING_RADIUS = 25;

export const BRIDGE_HALF_WIDTH = 6.5;
/** The radius of the bend by which a bridge leaves a ring. */
export const FILLET_RADIUS = 9;

/** The least distance between two rings' lines, and from a ring's line to a bridge's axis. */
export const RING_CLEARANCE = 2 * BEAD_RADIUS + 3;
export const BRIDGE_CLEARANCE = BEAD_RADIUS + BRIDGE_HALF_WIDTH + 3;
