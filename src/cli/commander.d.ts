/** These typings infer each command's flags from their declarations, so a flag that is renamed or missing is a type error. */
declare module "commander" {
  export * from "@commander-js/extra-typings";
}
