// @ts-check
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "./ready.mjs";

// Writes dist/answers.json: a JSON Schema of each answer, from the type that the compiler infers for it.

/** @typedef {import("zod").z.core.JSONSchema.JSONSchema} Schema */

const { TypeFlags: Is } = ts;
const SOURCE = join(root, "lib", "server", "openapi.ts");

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const program = ts.createProgram([SOURCE], ts.parseJsonConfigFileContent(config, ts.sys, root).options);
const checker = program.getTypeChecker();

/** What JSON.stringify leaves out of an object. @param {ts.Type} type */
const isLeftOut = (type) =>
  (type.flags & (Is.VoidLike | Is.Never)) !== 0 || type.getCallSignatures().length > 0;

/** @param {ts.Type} type */
const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** @param {Schema[]} options @returns {Schema} */
function anyOf(options) {
  const words = options.flatMap((option) => option.enum ?? []);
  const others = options.filter((option) => !option.enum);
  const all = words.length > 0 ? [{ type: /** @type {const} */ ("string"), enum: words }, ...others] : others;
  const distinct = [...new Map(all.map((option) => [JSON.stringify(option), option])).values()];
  return distinct.length === 1 ? distinct[0] : distinct.length === 0 ? { not: {} } : { anyOf: distinct };
}

/** @param {ts.Type} type @param {ts.Type[]} within @returns {Schema} */
function objectSchema(type, within) {
  const name = type.getSymbol()?.name ?? "";
  if (/^(Map|Set|\w+\d+Array)$/.test(name)) throw new Error(`An answer holds a ${name}, which JSON cannot.`);
  const fields = checker.getPropertiesOfType(type).flatMap((field) => {
    const own = checker.getTypeOfSymbol(field);
    if (membersOf(own).every(isLeftOut)) return [];
    const description = ts.displayPartsToString(field.getDocumentationComment(checker)) || undefined;
    return {
      name: field.name,
      required: !(field.flags & ts.SymbolFlags.Optional) && !membersOf(own).some(isLeftOut),
      schema: { ...schemaOf(own, within), description },
    };
  });
  const rest = type.getStringIndexType() ?? type.getNumberIndexType();
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
    additionalProperties: rest && schemaOf(rest, within),
  };
}

/** A type that holds itself is anything from there on. @param {ts.Type} type @param {ts.Type[]} outer @returns {Schema} */
function schemaOf(type, outer) {
  if (type.flags & (Is.Any | Is.Unknown) || outer.includes(type)) return {};
  if (type.flags & Is.Null) return { type: "null" };
  if (type.flags & Is.BooleanLike) return { type: "boolean" };
  if (type.flags & Is.NumberLike) return { type: "number" };
  if (type.isStringLiteral()) return { type: "string", enum: [type.value] };
  if (type.flags & Is.StringLike) return { type: "string" };
  if (isLeftOut(type)) return { not: {} };
  const within = [...outer, type];
  if (type.isUnion())
    return anyOf(type.types.filter((each) => !isLeftOut(each)).map((each) => schemaOf(each, within)));
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
  return item ? { type: "array", items: schemaOf(item, within) } : objectSchema(type, within);
}

const file = program.getSourceFile(SOURCE);
const module = file && checker.getSymbolAtLocation(file);
const answers = module && checker.tryGetMemberInModuleExports("Answers", module);
if (!answers) throw new Error(`${SOURCE} does not export the type Answers.`);
const { properties } = objectSchema(checker.getDeclaredTypeOfSymbol(answers), []);
writeFileSync(join(root, "dist", "answers.json"), JSON.stringify(properties));
