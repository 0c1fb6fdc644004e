import type { Computations } from './computations';
import type { Documents } from './documents';
import type { Focus } from './focus';
import type { Panel } from './panel/panel';

/** What commands and editor events act on. */
export interface Workbench {
  readonly documents: Documents;
  readonly computations: Computations;
  readonly focus: Focus;
  readonly panel: Panel;
}
