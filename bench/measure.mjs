// Times one contender, in a process of its own so that none shapes the JIT for another.
import { Bench } from "tinybench";
import { contendersOf } from "./plan.mjs";

const [workload, name] = process.argv.slice(2);
const contenders = await contendersOf(workload);

if (name === undefined) {
  console.log(JSON.stringify(Object.keys(contenders)));
} else {
  let result;
  const bench = new Bench({
    time: 500,
    iterations: 3,
    warmupTime: workload === "build" ? 3000 : 400,
    warmupIterations: 2,
    throws: true,
  });
  const [task] = bench
    .add(name, () => void (result = contenders[name]()), { async: false })
    .runSync();
  console.log(JSON.stringify({ milliseconds: task.result.latency.p50, result }));
}
