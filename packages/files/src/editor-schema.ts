import type { JsonSchema, Planner } from "@kilter/scenario";
import { isFields } from "./data.js";
import { referenceKind, referenceSchema } from "./reference.js";
import { shapeOf, takesFile } from "./shape.js";

/** The planner's JSON Schema as it holds on disk: the planner is named, and a file may stand for any table or series. */
export async function editorSchema(planner: Planner): Promise<JsonSchema> {
  const schema = withReferences(planner.jsonSchema());
  return {
    ...schema,
    title: `Kilter ${planner.name} scenario`,
    description: planner.summary,
    required: ["planner", ...(schema.required ?? [])],
    $defs: {
      ...schema.$defs,
      recordsFile: referenceSchema("records"),
      seriesFile: referenceSchema("series"),
      futuresFile: referenceSchema("futures"),
    },
  };
}

function withReferences(schema: JsonSchema): JsonSchema {
  const { description, properties, items, additionalProperties, anyOf } = schema;
  const inner = (field: unknown) => withReferences(field as JsonSchema);
  const rewritten: JsonSchema = {
    ...schema,
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, inner(field)])),
    }),
    ...(isFields(items) && { items: inner(items) }),
    ...(isFields(additionalProperties) && { additionalProperties: inner(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(inner) }),
  };
  const shape = shapeOf(schema);
  if (schema.type !== "array" || !takesFile(shape)) return rewritten;
  return { description, anyOf: [rewritten, { $ref: `#/$defs/${referenceKind(shape)}File` }] };
}
