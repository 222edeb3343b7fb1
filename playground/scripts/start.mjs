import { serve } from "./serve.mjs";

const { url } = await serve(process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url}`);
