import { checkFiles } from "../support/checking.js";
import { pathOf, staged } from "../support/scripts.js";

test("a policy that never ends names its package, and is not run again on the next", async () => {
  const { findings, pending } = await checkFiles({
    "accession.yml": "policy: [{ schema: { $ref: '#' } }]",
    ...staged("leaf@1.0.0"),
    ...staged("stem@1.0.0"),
  });
  expect({ findings, pending }).toMatchObject({
    findings: [
      {
        level: "error",
        file: pathOf("leaf@1.0.0"),
        message: expect.stringMatching(/accession.yml:1:\d+ to leaf@1.0.0 never ends/),
      },
      {
        level: "error",
        file: pathOf("stem@1.0.0"),
        message: expect.stringMatching(/unjudged.*ran too long on leaf@1.0.0/),
      },
    ],
    pending: [],
  });
});
