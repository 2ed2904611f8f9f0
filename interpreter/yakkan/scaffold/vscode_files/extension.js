// A VS Code client for `yakkan lsp`. It uses no library, so that yakkan can pack it where there is no Node.js.
"use strict";
const { spawn } = require("child_process");
const os = require("os");
const vscode = require("vscode");

const YAML = { language: "yaml", scheme: "file" };
const isOurs = (document) => vscode.languages.match(YAML, document) > 0;
const say = (en, ja) => (vscode.env.language.startsWith("ja") ? ja : en);
const toRange = ({ start, end }) => new vscode.Range(start.line, start.character, end.line, end.character);
const toLocation = ({ uri, range }) => new vscode.Location(vscode.Uri.parse(uri), toRange(range));
const named = (document) => ({ uri: document.uri.toString(), version: document.version });

// The protocol counts severities and kinds from 1, and VS Code from 0.
function toDiagnostic({ range, message, severity, source, relatedInformation = [] }) {
  return Object.assign(new vscode.Diagnostic(toRange(range), message, severity - 1), {
    source,
    relatedInformation: relatedInformation.map(
      (one) => new vscode.DiagnosticRelatedInformation(toLocation(one.location), one.message),
    ),
  });
}

function toItem({ label, labelDetails, kind, detail, sortText, filterText, insertText }) {
  const item = new vscode.CompletionItem({ label, description: labelDetails?.description }, kind - 1);
  return Object.assign(item, { detail, sortText, filterText, insertText });
}

class Server {
  constructor(problems) {
    const [program, ...options] = vscode.workspace.getConfiguration("yakkan").get("command");
    Object.assign(this, { problems, waiting: new Map(), count: 0, unread: Buffer.alloc(0), said: "" });
    const env = { ...process.env, PYTHONIOENCODING: "utf-8" };
    this.process = spawn(program, options, { cwd: os.homedir(), env, windowsHide: true });
    this.process.stdout.on("data", (bytes) => this.read(bytes));
    this.process.stderr.setEncoding("utf8").on("data", (text) => (this.said = (this.said + text).slice(-500)));
    this.process.stdin.on("error", () => {});
    this.process.on("error", (error) => this.lost(error.message));
    this.process.on("close", () => this.lost(this.said));
    const hello = { processId: process.pid, rootUri: null, capabilities: {}, locale: vscode.env.language };
    this.ask("initialize", hello, true).then(() => {
      this.isReady = true;
      this.tell("initialized", {});
      vscode.workspace.textDocuments.filter(isOurs).forEach((document) => this.open(document));
    });
  }

  lost(reason) {
    if (!this.isStopped) {
      const lead = say("yakkan lsp stopped. See the setting yakkan.command.", "yakkan lsp が終了しました。設定 yakkan.command を確認してください。");
      vscode.window.showErrorMessage(`${lead} ${reason}`);
    }
    this.stop();
  }

  stop() {
    if (this.isStopped) return;
    this.isStopped = true;
    this.waiting.forEach((answer) => answer(null));
    this.problems.clear();
    this.process.kill();
  }

  read(bytes) {
    this.unread = Buffer.concat([this.unread, bytes]);
    for (let end; (end = this.unread.indexOf("\r\n\r\n")) >= 0; ) {
      const length = Number(/Content-Length: *(\d+)/i.exec(this.unread.toString("ascii", 0, end))[1]);
      if (this.unread.length < end + 4 + length) return;
      const { id, method, params, result } = JSON.parse(this.unread.toString("utf8", end + 4, end + 4 + length));
      this.unread = this.unread.subarray(end + 4 + length);
      if (method === "textDocument/publishDiagnostics" && !this.isStopped) {
        this.problems.set(vscode.Uri.parse(params.uri), params.diagnostics.map(toDiagnostic));
      } else if (method === undefined) {
        this.waiting.get(id)?.(result);
        this.waiting.delete(id);
      }
    }
  }

  send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  tell(method, params) {
    if (this.isReady && !this.isStopped) this.send({ method, params });
  }

  async ask(method, params, isFirst = false) {
    if (this.isStopped || !(this.isReady || isFirst)) return null;
    this.send({ id: ++this.count, method, params });
    return new Promise((answer) => this.waiting.set(this.count, answer));
  }

  open(document) {
    this.tell("textDocument/didOpen", { textDocument: { ...named(document), languageId: "yaml", text: document.getText() } });
  }
}

exports.activate = (context) => {
  const { languages, workspace } = vscode;
  const problems = languages.createDiagnosticCollection("yakkan");
  const watcher = workspace.createFileSystemWatcher("**/*.{yaml,yml}");
  let server = new Server(problems);
  const ask = (what, document, { line, character }, more) =>
    server.ask(`textDocument/${what}`, { textDocument: { uri: document.uri.toString() }, position: { line, character }, ...more });
  const onDisk = (type) => (uri) => server.tell("workspace/didChangeWatchedFiles", { changes: [{ uri: uri.toString(), type }] });

  context.subscriptions.push(
    problems,
    watcher,
    { dispose: () => server.stop() },
    watcher.onDidCreate(onDisk(1)),
    watcher.onDidChange(onDisk(2)),
    watcher.onDidDelete(onDisk(3)),
    workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration("yakkan.command")) return;
      server.stop();
      server = new Server(problems);
    }),
    workspace.onDidOpenTextDocument((document) => isOurs(document) && server.open(document)),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!isOurs(document) || !contentChanges.length) return;
      server.tell("textDocument/didChange", { textDocument: named(document), contentChanges: [{ text: document.getText() }] });
    }),
    workspace.onDidCloseTextDocument(
      (document) => isOurs(document) && server.tell("textDocument/didClose", { textDocument: { uri: document.uri.toString() } }),
    ),
    languages.registerHoverProvider(YAML, {
      async provideHover(document, position) {
        const found = await ask("hover", document, position);
        return found && new vscode.Hover(new vscode.MarkdownString(found.contents.value), toRange(found.range));
      },
    }),
    languages.registerDefinitionProvider(YAML, {
      provideDefinition: async (document, position) => (await ask("definition", document, position))?.map(toLocation),
    }),
    languages.registerReferenceProvider(YAML, {
      provideReferences: async (document, position, { includeDeclaration }) =>
        (await ask("references", document, position, { context: { includeDeclaration } }))?.map(toLocation),
    }),
    languages.registerCompletionItemProvider(
      YAML,
      {
        async provideCompletionItems(document, position) {
          // To YAML's own pattern, sites.energy is one word.
          const word = document.getWordRangeAtPosition(position, /[\p{L}\p{N}_]+/u);
          const range = word ?? new vscode.Range(position, position);
          return (await ask("completion", document, position))?.items.map((item) => Object.assign(toItem(item), { range }));
        },
      },
      ".",
    ),
  );
};
