const CLUTTER_NAMES = [
  '__MACOSX|.DS_Store|Thumbs.db|desktop.ini|$RECYCLE.BIN|.Spotlight-V100|.Trashes|.fseventsd|.TemporaryItems',
  'System Volume Information|.git|.svn|.hg|.bzr|.gitignore|.gitattributes|.idea|.vscode|__pycache__',
  '.pytest_cache|.tox|.coverage|.ipynb_checkpoints|node_modules|.sass-cache',
].join('|');
const NAMED_CLUTTER = new RegExp(`(^|/)(${CLUTTER_NAMES.replace(/[.$]/g, '\\$&')})(/|$)`);
const CLUTTER_PATTERN = /(\.(tmp|temp|sw[pon]|bak|pyc)|~)(\/|$)|~\$.*\.(doc|xls|ppt)|\.~lock\./;

/** Whether this file, or a folder above it, is a backup or a system file. The list is that of what RDE deletes. */
export function isClutter(path: string): boolean {
  return CLUTTER_PATTERN.test(path) || NAMED_CLUTTER.test(path);
}
