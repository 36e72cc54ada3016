import { trialEnvironment, withheldIndexSettings } from "../../../src/run/trial/environment.js";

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

test.each(["UV_DEFAULT_INDEX", "UV_INDEX", "UV_INDEX_URL", "UV_EXTRA_INDEX_URL", "UV_FIND_LINKS"])(
  "keeps %s unless it may hold credentials",
  (name) => {
    expect(trialEnvironment({ [name]: "https://example.org/simple" })).toHaveProperty(name);
    for (const address of ["https://a:b@example.org/simple", "https://example.org/simple?token=a"]) {
      expect(trialEnvironment({ [name]: address })).not.toHaveProperty(name);
      expect(withheldIndexSettings({ [name]: address, UV_INDEX_LAB_PASSWORD: "a" })).toEqual([name]);
    }
  },
);
