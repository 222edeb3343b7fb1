import { checkStops, FORMS } from "./property.mjs";

/** Prints how each form did, and its smallest failure, which also fails the process. */
export async function reportStops({ forms = Object.keys(FORMS), ...options }) {
  for (const form of forms) {
    const { endings, failure } = await checkStops({ form, ...options });
    console.log(`stops, ${form}`, JSON.stringify({ seed: options.seed, ...endings }));
    if (!failure) continue;
    process.exitCode = 1;
    console.log(JSON.stringify(failure));
  }
}
