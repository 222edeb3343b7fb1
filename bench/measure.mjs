// Times one contender, in a process of its own so that none shapes the JIT for another.
import { Bench } from "tinybench";
import { contendersOf, WORKLOADS } from "./plan.mjs";

const [workload, name] = process.argv.slice(2);
const contenders = await contendersOf(workload);

if (name === undefined) {
  console.log(JSON.stringify(Object.keys(contenders)));
} else {
  const { async = false, timing } = WORKLOADS[workload];
  const run = contenders[name];
  let result;
  const bench = new Bench({
    time: 100,
    iterations: 3,
    warmupTime: 250,
    warmupIterations: 1,
    throws: true,
    ...timing,
  });
  const [task] = await bench.add(name, () => (result = run()), { async }).run();
  console.log(JSON.stringify({ milliseconds: task.result.latency.p50, result: await result }));
}
