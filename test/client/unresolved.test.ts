import { unresolvedDependency } from "../../src/client/unresolved.js";

test.each([
  [
    "uv",
    "  × No solution found when resolving script dependencies:\n  ╰─▶ Because leaves was not found in the package\n      registry, we can conclude that your requirements are unsatisfiable.\n",
    "No solution found when resolving script dependencies: Because leaves was not found in the package registry, we can conclude that your requirements are unsatisfiable",
  ],
  [
    "uv",
    "Downloading leaves\r\n  × Failed to download `leaves==1.0`\r\n  ├─▶ Request failed after 3 retries\r\n  ╰─▶ operation timed out\r\n",
    "Failed to download `leaves==1.0` Request failed after 3 retries operation timed out",
  ],
  [
    "uv",
    "error: Failed to fetch: `https://example.org/simple/leaves/`\n  Caused by: dns error\n",
    "Failed to fetch: `https://example.org/simple/leaves/` Caused by: dns error",
  ],
  [
    "uv",
    "error: No interpreter found for Python >=4 in search path\n",
    "No interpreter found for Python >=4 in search path",
  ],
  [
    "dotnet",
    "\n/a/leaf.fsx(1,1): error FS0999: /b/Project.fsproj : error NU1101: Unable to find package Leaves.\n",
    "NU1101: Unable to find package Leaves",
  ],
  ["uv", "Installed 2 packages in 5ms\nTraceback (most recent call last):\nOSError: Failed to fetch `a`\n", undefined],
  ["uv", "error: Failed to download the ontology\n", undefined],
  ["python3", "error: No interpreter found for Python 4\n", undefined],
  ["dotnet", "/a/leaf.fsx(1,1): error FS0039: The value 'a' is not defined.\n", undefined],
])("%s printing %j", (command, output, reason) => {
  expect(unresolvedDependency(command, output)).toBe(reason);
});
