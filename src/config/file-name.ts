export const CONFIGURATION_FILE = "accession.yml";
