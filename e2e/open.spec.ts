/** `wherebytes open`, from the built command to the page. */
import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Playground } from './playground.ts';

const FILES = {
  'build.zig': `pub fn build(b: *@import("std").Build) void {
    const root = b.createModule(.{ .root_source_file = b.path("src/app.zig") });
    root.addAnonymousImport("cells", .{ .root_source_file = b.path("lib/cells.zig") });
    _ = b.addExecutable(.{ .name = "app", .root_module = root });
}`,
  'src/app.zig': `pub fn main(init: @import("std").process.Init) !void {
    _ = @embedFile("noise.bin");
    if (init.minimal.args.vector.len == 2) try @import("cells").fill(init.gpa);
}`,
  'lib/cells.zig': `pub fn fill(gpa: anytype) !void {
    const cell = try gpa.create(u8);
    gpa.destroy(cell);
    cell.* = 1;
}`,
  'src/noise.bin': randomBytes(900_000),
};

test('a project too large for a link opens at its finding, and outlasts a reload', async ({ page }, info) => {
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), content);
  }
  const args = ['dist/cli/main.js', 'open', info.outputPath(), '--port', '0', '--arg', 'go'];
  const command = spawn(process.execPath, args, { env: { ...process.env, BROWSER: '' } });
  try {
    const address = /http\S+/.exec(String(await once(command.stdout, 'data')))![0];
    expect(address).toContain('#local-');
    const playground = new Playground(page);
    for (const load of [() => page.goto(address), () => page.reload()]) {
      await load();
      await expect(playground.finding).toContainText('cell points into memory that was freed');
      await expect(playground.editor).toContainText('gpa.destroy(cell);');
    }
  } finally {
    command.kill();
  }
});
