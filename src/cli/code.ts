import { LANGUAGE_IDS, parseLanguage } from '../core/export/code/languages.ts';
import { writeCode } from '../core/export/code/write-code.ts';
import { parseSpec } from '../core/sequence/parse-spec.ts';
import { InputError } from '../core/text/input-error.ts';
import { writeOutput } from './output-file.ts';
import { chunksOf } from './output.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS, type BinaryOptions } from './settings.ts';

export type CodeOptions = BinaryOptions & { language?: string; output?: string };

export async function code(options: CodeOptions): Promise<void> {
  const { language, output } = options;
  if (language === undefined)
    throw new InputError(
      `The language is missing. Give --language and one of ${LANGUAGE_IDS.join(', ')}.`,
    );
  const spec = parseSpec(options, COMMAND_DEFAULTS);
  const text = writeCode(spec, parseLanguage(language));
  await writeOutput(chunksOf(text), output);
  remarkOnRegister(options, spec);
}
