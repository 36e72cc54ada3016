import { SCHEMAS } from "../support/schemas.js";

test.each(Object.entries(SCHEMAS))("%s describes every field", (_, schema) => {
  const undescribed = [];
  JSON.stringify(schema, (key, value) => {
    if (["if", "then", "else", "not"].includes(key)) return undefined;
    if (value?.type && !value.type.description && value.properties)
      undescribed.push(...Object.keys(value.properties).filter((name) => !value.properties[name].description));
    return value;
  });
  expect(undescribed).toEqual([]);
});
