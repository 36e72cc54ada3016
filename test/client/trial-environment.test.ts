import { trialEnvironment } from "../../src/client/trial-environment.js";

test("keeps what toolchains need, and nothing that could be a secret", () => {
  const harmless = { Path: "/opt/python@3", HOME: "/home/a", UV_CACHE_DIR: "/c", https_proxy: "http://example.org:1" };
  const names = [
    "INPUT_TOKEN",
    "GITHUB_ENV",
    "RUNNER_TEMP",
    "CI_JOB_TOKEN",
    "UV_PUBLISH_TOKEN",
    "SSH_AUTH_SOCK",
    "MY_PATH",
  ];
  const others = { ...Object.fromEntries(names.map((name) => [name, "a"])), HTTP_PROXY: "http://a:b@example.org" };
  expect(trialEnvironment({ ...harmless, ...others })).toEqual({ ...harmless, NO_COLOR: "1", PYTHONUNBUFFERED: "1" });
});
