import { expect, test } from 'vitest';
import { recordSnippet } from '../../../testing/run-snippet.ts';
import { plainText } from '../../prose.ts';

/** The body starts on line 3. */
const record = (body, declarations = '') =>
  recordSnippet(`const std = @import("std"); const print = std.debug.print; const Tank = struct { fuel: u32, id: u32 = 0 };
pub fn main(init: std.process.Init) !void { const gpa = init.gpa; _ = &gpa;
${body}
}
${declarations}`);

const told = ({ title, causes }) => [plainText(title), ...causes.map(({ text }) => text)];

async function whyPrinted(piece, body, declarations) {
  const run = await record(body, declarations);
  const output = run.snapshot(run.steps).output.map(({ text }) => text);
  return told(await run.why({ printed: output.join('').indexOf(piece) }));
}

async function whyValue(name, body, declarations) {
  const run = await record(`${body}\nprint("", .{});`, declarations);
  const step = run.steps - 1;
  const { id, size } = run.snapshot(step).blocks.find((block) => block.name === name);
  return told(await run.why({ step, block: id, offset: 0, size }));
}

test('a printed value, and the copy that was changed in its place', async () => {
  const body = `var tanks: std.ArrayList(Tank) = .empty; defer tanks.deinit(gpa);
    try tanks.append(gpa, .{ .fuel = 50 });
    var main_tank = tanks.items[0];
    main_tank.fuel = 20;
    try tanks.ensureTotalCapacity(gpa, 100);
    print("{d} and {d}\\n", .{ main_tank.fuel, tanks.items[0].fuel });`;
  expect(await whyPrinted('50', body)).toMatchInlineSnapshot(`
    [
      "Why did line 8 print 50?",
      "Line 8 read tanks.items[0].fuel",
      "Line 7 moved it from block #1 to block #2, and nothing wrote to it in between",
      "Line 4 set it to 50, in append()",
      "Line 5 copied it into main_tank; line 6 changed that copy to 20",
    ]
  `);
});

test('a copy by way of a capture, an argument or a map', async () => {
  const body = `var tanks = [_]Tank{ .{ .fuel = 8 }, .{ .fuel = 8 } }; _ = &tanks;
    for (tanks) |tank| drain(tank);
    var map: std.StringHashMap(Tank) = .init(gpa); defer map.deinit();
    try map.put("spare", tanks[1]);
    var spare = map.get("spare").?;
    spare.fuel += 1;
    std.log.info("{d} left", .{map.get("spare").?.fuel});`;
  const drain = 'fn drain(tank: Tank) void {\nvar own = tank;\nown.fuel = 0;\n}';
  expect(await whyPrinted('8', body, drain)).toMatchInlineSnapshot(`
    [
      "Why did line 9 print 8?",
      "Line 9 read map.get("spare").?.fuel",
      "Line 6 set it to 8, a copy of tanks[1].fuel, in put(), and nothing wrote to it in between",
      "Line 3 set tanks[1].fuel to 8",
      "Line 7 copied it into spare; line 8 changed that copy to 9",
      "Line 12 copied tanks[1].fuel into own, by way of tank.fuel; line 13 changed that copy to 0",
    ]
  `);
});

test('through returns, arguments and a loop', async () => {
  const body = 'for (0..4) |round| total += round;\nconst result = twice(total); _ = &result;';
  const declarations = 'var total: usize = 1;\nfn twice(n: usize) usize {\nreturn n * 2;\n}';
  expect(await whyValue('result', body, declarations)).toMatchInlineSnapshot(`
    [
      "Why is result 14?",
      "Line 4 set it to 14, the result of twice(), and nothing has written to it since",
      "Line 9 returned n * 2, where n was 7",
      "Line 4 called twice() with n set to 7, a copy of total",
      "Line 3 changed total from 4 to 7 (the last of 4 writes by this line)",
      "Line 7 declared total as 1",
    ]
  `);
});

test('text that a writer held, and that was written over', async () => {
  const body = `var buffer: [32]u8 = undefined; var out = std.Io.File.stdout().writer(init.io, &buffer);
    var scratch: [4]u8 = undefined;
    const label = try std.fmt.bufPrint(&scratch, "a{d}", .{1});
    _ = try std.fmt.bufPrint(&scratch, "b{d}", .{2});
    try out.interface.print("<{s}>\\n", .{label});
    try out.interface.flush();`;
  expect(await whyPrinted('b2', body)).toMatchInlineSnapshot(`
    [
      "Why did line 7 print b2?",
      "Line 7 read the text that label points at",
      "Line 6 set it to "b2", in bufPrint(), and nothing wrote to it in between",
      "Line 8 wrote the text out of the writer's buffer",
    ]
  `);
  expect(await whyValue('label', body)).toMatchInlineSnapshot(`
    [
      "Why is label "b2"?",
      "Line 6 set the text that it points at to "b2", in bufPrint()",
      "Line 5 set label to "a1", the result of bufPrint()",
    ]
  `);
});

test('an expression whose bytes no longer agree is not called a copy', async () => {
  const body =
    'var tank: Tank = .{ .fuel = 1, .id = 2 };\ntank = .{ .fuel = tank.id, .id = tank.fuel };\nprint("{d}", .{tank.id});';
  expect(await whyPrinted('2', body)).toMatchInlineSnapshot(`
    [
      "Why did line 5 print 2?",
      "Line 5 read tank.id",
      "Line 4 set it to 2, and nothing wrote to it in between",
    ]
  `);
});

test('a long history is cut, and a question about nothing has no answer', async () => {
  const run = await record('var sum: usize = 0;\nfor (0..2000) |_| sum += 1;\nprint("{d}", .{sum});');
  expect(await run.why({ printed: 0 })).toMatchObject({ isCut: true, causes: [{ line: 5 }, { line: 4 }] });
  expect(await run.why({ printed: 4 })).toBeNull();
  expect(await run.why({ step: 1, block: 1e6, offset: 0, size: 1 })).toBeNull();
});

test('a slice that was aimed anew before it was read through', async () => {
  const body = `var tanks = [_]u32{ 4, 5, 6 };
    var rest: []u32 = &tanks;
    rest[0] = 9;
    rest = rest[1..];
    print("{d}\\n", .{rest[0]});`;
  expect(await whyPrinted('5', body)).toMatchInlineSnapshot(`
    [
      "Why did line 7 print 5?",
      "Line 7 read rest[0]",
      "Line 3 set it to 5, and nothing wrote to it in between",
      "Line 6 had set rest to rest[1..]",
    ]
  `);
});
