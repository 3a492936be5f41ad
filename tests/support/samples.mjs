// Reads the files in tests/samples, which earlier releases wrote.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const samplePath = (name) => fileURLToPath(new URL(`../samples/${name}`, import.meta.url));
export const sample = (name) => readFileSync(samplePath(name), "utf8");
export const sampleJson = (name) => JSON.parse(sample(name));

/** The code of one share link of each kind. */
export const SAMPLE_LINKS = sampleJson("links-v1.json");
/** The route of the sample study's link, which needs no server. */
export const SAMPLE_STUDY_ROUTE = `/#/s/${sample("study-link-v1.txt").trim().split("#/s/")[1]}`;
