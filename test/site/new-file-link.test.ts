import { newFileLink, newFilePage } from "../../src/site/pages/submit/new-file-link.js";

test.each([
  ["https://github.com/example/registry", "main", "https://github.com/example/registry/new/main"],
  ["https://www.github.com/example/registry.git", "a/b#c", "https://github.com/example/registry/new/a/b%23c"],
  ["https://github.com.example.org/example/registry", "main", undefined],
  ["https://git.example.org/example/registry", "main", undefined],
  [undefined, "main", undefined],
])("the page for a new file in %s on %s is %s", (repository, branch, page) => {
  expect(newFilePage(repository, branch)).toBe(page);
});

test("the text is in the link for as long as its encoded form fits", () => {
  const page = "https://github.com/example/registry/new/main";
  expect(newFileLink(page, "a@1.0.0+b.py", "x & y\n")).toEqual({
    url: `${page}?filename=a%401.0.0%2Bb.py&value=x%20%26%20y%0A`,
    hasText: true,
  });
  expect(newFileLink(page, "a.py", "e".repeat(2000)).hasText).toBe(true);
  expect(newFileLink(page, "a.py", "é".repeat(2000))).toEqual({ url: `${page}?filename=a.py`, hasText: false });
});
