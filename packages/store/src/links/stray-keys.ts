import { checkNewLink, messageOf, type Problem, type Work } from '@cedar-gate/engine';
import { sourceOfList, type Inputs } from '../inputs/inputs';

/** What `addLink` would refuse, once for each set of keys. Lists that have such keys still load. */
export function* strayLinkKeys({ links }: Inputs): Work<Problem[]> {
  const place = sourceOfList.get(links)?.file ?? '`links`';
  const warnings = new Map<string, Problem>();
  for (const link of links) {
    const keys = Object.keys(link).join();
    try {
      if (!warnings.has(keys)) checkNewLink(link);
    } catch (error) {
      warnings.set(keys, {
        message: `${place}: ${messageOf(error)}`,
        help: "the link applies without it; remove it from every link, and put any limit in the template's condition",
      });
    }
    yield;
  }
  return [...warnings.values()];
}
