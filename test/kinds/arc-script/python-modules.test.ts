import { undeclaredModules } from "../../../src/kinds/arc-script/python-modules.js";

test.each([
  ["junit_xml docx ruamel git", "junit-xml==1.9 python-docx[all]>=1 ruamel.yaml GitPython", ""],
  ["yaml PIL sklearn bs4 cv2 Bio", "PyYAML Pillow scikit-learn beautifulsoup4 opencv-python-headless biopython", ""],
  ["numpy openpyxl", "pandas arctrl", ""],
  ["arcexpect arctrl openpyxl requests", "arcexpect", "arctrl openpyxl requests"],
  ["leaves", "example-foliage", ""],
  ["leaves pandas", "example-foliage", "pandas"],
  ["leaves", "requests", "leaves"],
  ["leaves roots", "roots", "leaves"],
  ["requests", "", "requests"],
])("of the modules %j, the dependencies %j leave %j undeclared", (modules, dependencies, expected) => {
  const undeclared = undeclaredModules(modules.split(" "), dependencies.split(" ").filter(Boolean));
  expect([...undeclared].join(" ")).toBe(expected);
});
