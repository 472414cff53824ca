import type { BinarySpec } from '../../sequence/spec.ts';
import { commentArgument } from '../command.ts';
import { writeC } from './c.ts';
import { checkCode, generatorOf, listedGenerator } from './generator.ts';
import { codeCommand, type Language } from './languages.ts';
import { writePython } from './python.ts';
import { writeVerilog } from './verilog.ts';

/** One self-contained source file that gives the sequence. */
export function writeCode(spec: BinarySpec, language: Language): string {
  checkCode(spec, language);
  const command = codeCommand(spec, language, commentArgument);
  if (language === 'verilog') return `${writeVerilog(listedGenerator(spec), command)}\n`;
  return `${(language === 'c' ? writeC : writePython)(generatorOf(spec), command)}\n`;
}
