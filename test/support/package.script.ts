import { join } from 'node:path';
import { ROOT } from './project';
import { buildVsix } from './vsix';

void buildVsix(join(ROOT, `hilbert-zeta-${VERSION}.vsix`));
