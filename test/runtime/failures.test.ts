import { restoreFailure } from "../../src/runtime/nuget-failure.js";
import { readUvFailure } from "../../src/runtime/uv-failure.js";

// The end-to-end tests have the pinned uv's own words. These are the forms of earlier ones.
test.each([
  [
    "  × No solution found when resolving script dependencies:\n  ╰─▶ Because leaves was not found in the package\n      registry, we can conclude that your requirements are unsatisfiable.\n",
    "No solution found when resolving script dependencies: Because leaves was not found in the package registry, we can conclude that your requirements are unsatisfiable",
    true,
  ],
  [
    "  × No solution found when resolving dependencies:\n      hint: An index URL could not be queried (403\n      Forbidden).\n",
    "No solution found when resolving dependencies: hint: An index URL could not be queried (403 Forbidden)",
    false,
  ],
  [
    "  × Failed to download `leaves==1.0`\r\n  ├─▶ Request failed after 3 retries\r\n  ╰─▶ operation timed out\r\n",
    "Failed to download `leaves==1.0` Request failed after 3 retries operation timed out",
    false,
  ],
  [
    "error: Failed to fetch: `https://example.org/simple/leaves/`\n  Caused by: dns error\n",
    "Failed to fetch: `https://example.org/simple/leaves/` Caused by: dns error",
    false,
  ],
  [
    "error: No interpreter found for Python >=4 in search path\n",
    "No interpreter found for Python >=4 in search path",
    false,
  ],
])("uv printing %j", (output, reason, isScriptsFault) => {
  expect(readUvFailure({ status: 1, output })).toEqual({ reason, isScriptsFault });
});

test.each([
  [
    "\n/a/leaf.fsx(1,1): error FS0999: /b/Project.fsproj : error NU1101: Unable to find package Leaves.\n",
    "NU1101: Unable to find package Leaves",
  ],
  ["/a/leaf.fsx(1,1): error FS0039: The value 'a' is not defined.\n", undefined],
])("dotnet printing %j", (output, reason) => {
  expect(restoreFailure(output)).toBe(reason);
});
