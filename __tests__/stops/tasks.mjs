// Turns a random tree into a task that reports all that it does to the model.
import { sourceOf, wrapOf } from "./libraries.mjs";
import { Scope } from "./model.mjs";

const isFailure = (outcome) => outcome !== "value" && outcome !== "stop";

/** `blockSets` holds one or more forms of `blocks.cjs`, among which each node chooses. */
export function builderOf(App, blockSets, model) {
  const { clock } = model;
  const failure = () => ({ name: "failure", turn: clock.turn });
  const blocksOf = (node) => blockSets[node.choice % blockSets.length];

  /** `node`, which `parent` must outlive. `end` hears how it ended. */
  const observed = (node, parent, scope, end) =>
    blocksOf(node).observed(
      () => parent.running++,
      () => build(node, scope),
      (outcome) => {
        parent.running--;
        model.check(scope.running === 0, "work outlived its parent");
        if (outcome === "stop") model.checkSignalsUnder(scope);
        end(outcome);
      },
    );

  /** The group that `make` builds. `end` hears how it ended, once its members have. */
  const whole = (node, own, make, end) =>
    blocksOf(node).observed(
      () => {},
      make,
      (outcome) => {
        model.check(own.running === 0, "work outlived its parent");
        end(outcome);
      },
    );

  function group(node, scope, combine) {
    const own = new Scope(scope);
    const scopes = node.children.map(() => new Scope(own));
    /** The outcomes that may have decided the group: all those of the first turn that had one. */
    const first = [];
    let decidedIn, wasStopped;
    const members = node.children.map((child, index) =>
      observed(child, own, scopes[index], (outcome) => {
        if (outcome === "stop" || (outcome === "value" && node.kind !== "race")) return;
        if ((decidedIn ??= clock.turn) !== clock.turn) return;
        wasStopped ||= model.mayBeStopped(own);
        first.push(outcome);
        for (const other of scopes) if (other !== scopes[index]) model.stop(other);
      }),
    );
    return whole(
      node,
      own,
      () => combine(members, own),
      (outcome) => {
        if (first.length === 0 || !first.every(isFailure)) return;
        const stands = wasStopped ? isFailure(outcome) : first.includes(outcome);
        model.check(stands, "a decided failure was replaced");
      },
    );
  }

  function timeout(node, scope, child) {
    const [own, work] = [new Scope(scope), new Scope(scope)];
    let inner;
    const limited = () => {
      work.deadline = clock.now + node.ms;
      clock.after(node.ms, () => inner ?? model.stop(work));
      return App.timeout(
        observed(child, own, work, (outcome) => (inner = outcome)),
        node.ms,
      );
    };
    return whole(node, own, limited, (outcome) => {
      model.check(
        !isFailure(inner ?? "stop") || outcome === inner,
        "a decided failure was replaced",
      );
    });
  }

  function within(node, scope) {
    const own = new Scope(scope);
    let work, last;
    const use = () => {
      model.start(scope);
      last = "stop";
      return observed(node.child, own, (work = new Scope(own)), (outcome) => (last = outcome));
    };
    const wrap = wrapOf(model, node, scope, {
      failure,
      onCommit: () => model.check(last === "value", "work that had not succeeded was committed"),
      onEnd: () => last === "stop" && model.stop(work),
    });
    return whole(
      node,
      own,
      () => App.within(wrap, use),
      (outcome) => {
        const stands = !isFailure(last ?? "stop") || outcome === last;
        model.check(stands, "a decided failure was replaced");
        model.check(outcome !== "value" || last === "value", "within succeeded with no value");
      },
    );
  }

  /** Whatever the cleanup itself does, nothing from outside may cut it short. */
  function release(node, resource) {
    model.beginRelease(resource);
    const cleanup = new Scope(undefined, { resource: resource.outer });
    const closing = App.flatMap(App.sleep(node.ms % 4), () => App.pure(resource.released++));
    return App.flatMap(closing, () => build(node.other, cleanup));
  }

  /** Runs `job` again and again, for ever if something is sure to stop it. */
  function rounds(scope, job) {
    let count = 0;
    let startedAt;
    return {
      goesOn: () => model.step(scope) && (scope.chain.includes(model.root) || ++count <= 2),
      // Time must pass, or the abort would never come.
      next() {
        const isIdle = startedAt === clock.now && !model.isStopped(scope);
        startedAt = clock.now;
        return isIdle ? App.flatMap(App.sleep(1), job) : job();
      },
    };
  }

  function build(node, scope) {
    return App.defer(() => actionOf(node, scope));
  }

  function actionOf(node, scope) {
    const { ms, choice } = node;
    const blocks = blocksOf(node);
    const step = () => model.step(scope);
    const child = () => build(node.child, scope);
    const handler = () => build(node.other, new Scope(scope, { isHandler: true }));
    const after = (m) => (choice % 3 ? App.flatMap(App.sleep(ms), m) : m());
    const request = (signal, windDown) => {
      model.start(scope);
      model.handOut(scope, signal);
      return new Promise((resolve, reject) => {
        clock.after(ms, resolve);
        signal.addEventListener("abort", () => clock.after(windDown, () => reject("too late")));
      });
    };

    switch (node.kind) {
      case "pure":
        return App.pure();
      case "sleep":
        return App.map(App.sleep(ms), step);
      case "promise":
        // An async block makes the promise before it sees that it may not wait.
        return blocks.promise(step, () => (step(), clock.delay(ms)));
      case "abortable":
        return App.abortable((signal) => request(signal, 0));
      case "wait": {
        const start = (signal) => (
          scope.running++,
          request(signal, 3).finally(() => scope.running--)
        );
        return App.abortable(start, { wait: true });
      }
      case "signal":
        return App.map(App.signal(), (signal) => model.handOut(scope, signal));
      case "throw":
        return after(() =>
          App.defer(() => {
            throw failure();
          }),
        );
      case "err":
        return after(() => App.err(failure()));
      case "spin":
        return timeout(node, scope, { ...node, kind: "never idle" });
      case "never idle": {
        const goesOn = () => ((clock.now += 0.25), step());
        return blocks.spin(goesOn, choice < 3 ? App.pure() : App.from(async () => {}));
      }
      case "all":
        return group(node, scope, (members) => App.all(members, { concurrency: (ms % 3) + 1 }));
      case "stream":
        return group(node, scope, (members, own) => {
          const concurrency = (ms % 3) + 1;
          const onRead = () => model.check(own.running < concurrency, "a source was read ahead");
          return App.all(sourceOf(model, node, scope, members, onRead), { concurrency });
        });
      case "within":
        return within(node, scope);
      case "race":
        return group(node, scope, App.race);
      case "timeout":
        return timeout(node, scope, node.child);
      case "retry": {
        // The test may take its time, and is ordinary work.
        const whenError = () => (model.start(scope), choice % 2 || clock.delay(2).then(() => ms));
        return App.retry(
          App.defer(() => (step(), child())),
          {
            attempts: 3,
            delay: ms % 3 || undefined,
            whenError: choice < 4 ? whenError : undefined,
          },
        );
      }
      case "steps":
        return blocks.steps(
          step,
          node.children.map((each) => () => build(each, scope)),
        );
      case "loop": {
        const { goesOn, next } = rounds(scope, child);
        if (choice < 4) return blocks.loop(goesOn, next);
        const worker = () =>
          goesOn() ? App.flatMap(App.catchError(next(), App.pure), worker) : App.pure();
        return worker();
      }
      case "jump":
        return blocks.jump(step, child);
      case "catch":
        return blocks.catch(step, child, handler);
      case "catchError":
        return App.map(App.catchError(child(), handler), step);
      case "bracket": {
        const acquire = () => (
          model.start(scope),
          clock.delay(ms % 5).then(() => model.acquire(scope.resource))
        );
        return App.bracket(
          acquire,
          (resource) => release(node, resource),
          (resource) => build(node.child, new Scope(scope, { resource })),
        );
      }
      case "finally": {
        let resource;
        return blocks.finally(
          step,
          () => (resource = model.acquire(scope.resource)),
          () => build(node.child, new Scope(scope, { resource })),
          () => App.defer(() => release(node, resource)),
        );
      }
    }
  }

  return (tree, end) => observed(tree, model.root, new Scope(model.root), end);
}
