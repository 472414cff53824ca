import { commented } from '../../text/escape.ts';
import { commentArgument } from '../command.ts';
import { writeC } from './c.ts';
import { checkCode, generatorOf } from './generator.ts';
import { codeCommand, type CodeRequest } from './languages.ts';
import { renamed } from './name.ts';
import { openingComment } from './opening.ts';
import { writePython } from './python.ts';
import { writeVerilog } from './verilog.ts';

const WRITERS = { c: writeC, python: writePython, verilog: writeVerilog };

const AS_COMMENT = {
  c: (text: string) => commented(text, '//'),
  python: (text: string) => commented(text, '#'),
  // Icarus Verilog fails on a // line of 16 kB, and the command for a large custom tree is longer.
  verilog: (text: string) => `/*\n${commented(text, ' *')}\n */`,
};

/** One self-contained source file that gives the sequence. */
export function writeCode(request: CodeRequest): string {
  const { spec, language, name } = request;
  checkCode(spec, language);
  const generator = generatorOf(spec);
  const { usage, code } = WRITERS[language](generator);
  const command = codeCommand(request, commentArgument);
  const opening = openingComment(generator, renamed(usage, name), command);
  return `${AS_COMMENT[language](opening)}\n\n${renamed(code, name)}\n`;
}
