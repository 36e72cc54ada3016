import { RemoteHosts } from "../../src/client/remote-hosts.js";
import { sha256 } from "../../src/model/hash.js";
import { listen } from "../support/http.js";

test.each([
  [401, /tell the registry's maintainers/],
  [403, /tell the registry's maintainers/],
  [400, /^Check the address/],
])("a remote file's host that answers %d gives the hint %s", async (status, hint) => {
  const { url } = await listen((_, response) => response.writeHead(status).end());
  const file = { path: "a.tif", size: 1, sha256: sha256("a"), urls: [`${url}/a.tif`] };
  const failure = await new RemoteHosts({ proxy: {} }, url).attempt(file, file.urls[0], {
    from: 0,
    consume: async () => {},
  });
  expect(failure).toMatchObject({
    exitStatus: 3,
    message: expect.stringContaining(`answered ${status}`),
    hint: expect.stringMatching(hint),
  });
});
