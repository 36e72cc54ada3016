import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";
var s={scriptBytes:5e6,yamlBytes:256e3,nesting:64,aliasExpansion:256e3,schemaSeconds:20,dataFileBytes:5e7,packageFiles:1e4,packageBytes:5e8,findingsPerFile:50};export{s as a};
