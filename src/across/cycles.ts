/**
 * Of links between numbered nodes, the index of the first one in each loop. Nodes that all reach one another
 * form one loop. This is Tarjan's algorithm without recursion, since a hierarchy may be very deep.
 */
export function firstLinksOfLoops(nodeCount: number, from: readonly number[], to: readonly number[]): number[] {
  const firstLink = new Int32Array(nodeCount).fill(-1);
  const nextLink = new Int32Array(from.length);
  for (const [link, node] of from.entries()) {
    nextLink[link] = firstLink[node]!;
    firstLink[node] = link;
  }
  const order = new Int32Array(nodeCount);
  const lowest = new Int32Array(nodeCount);
  const component = new Int32Array(nodeCount);
  const unassigned: number[] = [];
  let visited = 0;
  for (const root of from) {
    const path = order[root] ? [] : [root];
    while (path.length > 0) {
      const node = path.at(-1)!;
      if (!order[node]) {
        order[node] = lowest[node] = ++visited;
        unassigned.push(node);
      }
      const link = firstLink[node]!;
      if (link >= 0 && !order[to[link]!]) path.push(to[link]!);
      else if (link >= 0) {
        if (!component[to[link]!]) lowest[node] = Math.min(lowest[node]!, lowest[to[link]!]!);
        firstLink[node] = nextLink[link]!;
      } else {
        path.pop();
        if (lowest[node] === order[node])
          for (const member of unassigned.splice(unassigned.lastIndexOf(node))) component[member] = order[node]!;
      }
    }
  }
  const firsts = new Map<number, number>();
  for (const [link, node] of from.entries()) {
    if (component[node] === component[to[link]!] && !firsts.has(component[node]!)) firsts.set(component[node]!, link);
  }
  return [...firsts.values()];
}
