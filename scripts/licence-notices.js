// Vite plugins that write licenses.md: a notice for every package and font that a build includes.
// Vite's own list leaves out workers and fonts.
import { readdirSync, readFileSync } from 'node:fs';

const read = (path) => readFileSync(path, 'utf8').trim();

const OPEN_FONT_LICENSE = () =>
  read('node_modules/@fontsource-variable/inter/LICENSE').replace(
    /^[^]*?(?=This Font Software)/,
    '',
  );

/** KaTeX's LICENSE is for its code. We use only a font, whose own file has this notice. */
const KATEX_FONT = () => `Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with Reserved Font Name KaTeX_SansSerif.

${OPEN_FONT_LICENSE()}`;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
  if (name === 'katex')
    return `## katex ${version}: the font KaTeX_SansSerif (OFL-1.1)\n\n${KATEX_FONT()}`;
  const file = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  if (!file) throw new Error(`The package ${name} has no licence file to copy.`);
  return `## ${name} ${version} (${license})\n\n${read(`${folder}/${file}`)}`;
}

/** The source files of the code that is left in a chunk, or of an asset. */
function sourcesOf({ modules = {}, originalFileNames = [] }) {
  const used = Object.entries(modules).filter(([, { renderedLength }]) => renderedLength > 0);
  return [...used.map(([id]) => id), ...originalFileNames];
}

/** Use the plugin `collect()` in the workers' builds, which finish first, and `write` in the main build. */
export function licenceNotices(fileName = 'licenses.md') {
  const folders = new Set();
  function note(_, bundle) {
    for (const source of Object.values(bundle).flatMap(sourcesOf)) {
      const [folder] =
        /node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/.exec(
          source.replaceAll('\\', '/'),
        ) ?? [];
      if (folder) folders.add(folder);
    }
  }
  return {
    collect: () => ({ name: 'collect-licences', generateBundle: note }),
    write: {
      name: 'write-licences',
      generateBundle(options, bundle) {
        note(options, bundle);
        const source = [
          '# Licences of what is bundled here',
          ...[...folders].sort().map(noticeOf),
        ].join('\n\n');
        this.emitFile({ type: 'asset', fileName, source: `${source}\n` });
      },
    },
  };
}
