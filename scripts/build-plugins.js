import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Marked } from 'marked';

/** The guide as HTML for the page, which has no use for its title, its pictures or its links to other files. */
export function guideAsHtml() {
  const marked = new Marked({
    renderer: {
      image: () => '',
      heading: ({ depth }) => (depth === 1 ? '' : false),
      link({ tokens }) {
        return this.parser.parseInline(tokens);
      },
    },
  });
  return {
    name: 'guide-as-html',
    transform: (source, id) =>
      id.endsWith('.md')
        ? { code: `export default ${JSON.stringify(marked.parse(source))};`, moduleType: 'js' }
        : undefined,
  };
}

/** Keeps the inlined worker compressed until the page starts, which takes a quarter off the single file. */
export function compressedWorker() {
  return {
    name: 'compressed-worker',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('?worker&inline')) return undefined;
      const [declaration, literal] =
        /^const jsContent = (".*");/.exec(code) ?? this.error('Vite inlines workers in a new way');
      const packed = gzipSync(JSON.parse(literal), { level: 9 }).toString('base64');
      const unpacking = `const jsContent = gunzipSync(fromBase64('${packed}'));`;
      const imports = `import { gunzipSync } from 'fflate'; import { fromBase64 } from '/src/core/text/base64';`;
      return imports + unpacking + code.slice(declaration.length);
    },
  };
}

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const credit = `This package comes without a licence file. Its author is ${author?.name ?? author}.`;
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [credit])].join('\n\n');
}

/** `emitting` writes the licences of every package in its bundle, and in those that `collecting` has seen, such as the worker's. */
export function licenceNotices() {
  const folders = new Set();
  const collect = (bundle) => {
    for (const id of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
      const folder = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
      if (folder) folders.add(folder);
    }
  };
  return {
    collecting: () => ({ name: 'collect-licences', generateBundle: (_, bundle) => collect(bundle) }),
    emitting: {
      name: 'licence-notices',
      generateBundle(_, bundle) {
        collect(bundle);
        const notices = [...folders].sort().map(noticeOf);
        const source = ['SmartTable Preflight includes these libraries.', ...notices].join(`\n\n${'='.repeat(72)}\n\n`);
        this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `${source}\n` });
      },
    },
  };
}
