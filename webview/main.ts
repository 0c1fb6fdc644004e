import 'katex/dist/katex.css';
import './styles/page.css';
import './styles/pictures.css';
import { Header } from './header';
import { Host } from './host';
import { ResultPage } from './resultPage';
import { StatusArea } from './status';

const host = new Host();
const header = new Header(host);
const status = new StatusArea(host);
const page = new ResultPage(host);
document.body.append(header.element, status.element, page.element);

host.connect((view, result) => {
  if (view.bookmark) host.save({ bookmark: view.bookmark });
  header.update(view);
  status.update(view, result);
  page.update(view, result);
});
