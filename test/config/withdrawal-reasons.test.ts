import { checkFiles } from "../support/checking.js";
import { staged } from "../support/scripts.js";

const checkWith = (settings, more = {}) => checkFiles({ ...staged("leaf@1.0.0"), "accession.yml": settings, ...more });

describe.each(["yanked:\n  leaf@1.0.0:", "deprecated:\n  leaf:"])("%j", (start) => {
  test.each(["false", "True", "no", '"no"', "off", "null", "~", "0"])("refuses %s as a reason", async (value) => {
    await expect(checkWith(`${start} ${value}`)).rejects.toMatchObject({
      findings: [{ line: 2, hint: expect.stringMatching(/^Remove this line.*give a reason/) }],
    });
  });

  test("takes a reason that starts with such a word", async () => {
    expect((await checkWith(`${start} No longer right.`)).findings).toEqual([]);
  });
});

test("the yanks of an extended file, which have no effect, are left alone", async () => {
  const { findings } = await checkWith("extends: theirs.yml", { "theirs.yml": "yanked: { stem@1.0.0: false }" });
  expect(findings).toEqual([]);
});
