//! `std.fs.Dir`: today's, with no `Io` to pass.
const legacy = @import("../legacy.zig");

pub fn close(self: Dir) void {
    return self.close(legacy.io);
}

pub const Stat = File.LegacyStat;

pub fn stat(self: Dir) StatError!Stat {
    return .of(try self.stat(legacy.io));
}

pub fn statFile(self: Dir, sub_path: []const u8) StatFileError!Stat {
    return .of(try self.statFile(legacy.io, sub_path, .{}));
}

pub fn openFile(self: Dir, sub_path: []const u8, flags: OpenFileOptions) File.OpenError!File {
    return self.openFile(legacy.io, sub_path, flags);
}

pub fn makeDir(self: Dir, sub_path: []const u8) CreateDirError!void {
    return self.createDir(legacy.io, sub_path, .default_dir);
}

pub fn makePath(self: Dir, sub_path: []const u8) CreateDirPathError!void {
    return self.createDirPath(legacy.io, sub_path);
}

pub fn deleteFile(self: Dir, sub_path: []const u8) DeleteFileError!void {
    return self.deleteFile(legacy.io, sub_path);
}

pub fn deleteDir(self: Dir, sub_path: []const u8) DeleteDirError!void {
    return self.deleteDir(legacy.io, sub_path);
}

pub fn deleteTree(self: Dir, sub_path: []const u8) DeleteTreeError!void {
    return self.deleteTree(legacy.io, sub_path);
}

pub const deleteTreeMinStackSize = deleteTree;

pub fn readFile(self: Dir, sub_path: []const u8, buffer: []u8) ReadFileError![]u8 {
    return self.readFile(legacy.io, sub_path, buffer);
}

pub fn writeFile(self: Dir, options: WriteFileOptions) WriteFileError!void {
    return self.writeFile(legacy.io, options);
}

pub const OpenOptions = struct { access_sub_paths: bool = true, iterate: bool = false, no_follow: bool = false };
pub const OpenDirOptions = OpenOptions;

pub const @"Entry.default.inode": File.INode = 0;

const links = @missingFeature("linking files");
pub const symLink = links;
pub const readLink = links;

pub const createFile = createFileOld;

pub fn createFileOld(self: Dir, sub_path: []const u8, flags: File.LegacyCreateFlags) File.OpenError!File {
    return self.createFile(legacy.io, sub_path, .{ .read = flags.read, .truncate = flags.truncate, .exclusive = flags.exclusive, .lock = flags.lock, .permissions = .fromMode(flags.mode) });
}

pub fn openDir(self: Dir, sub_path: []const u8, options: OpenOptions) OpenError!Dir {
    return self.openDir(legacy.io, sub_path, .{ .iterate = options.iterate });
}

pub fn makeOpenPath(self: Dir, sub_path: []const u8, options: OpenOptions) CreateDirPathOpenError!Dir {
    return self.createDirPathOpen(legacy.io, sub_path, .{ .open_options = .{ .iterate = options.iterate } });
}

pub fn access(self: Dir, sub_path: []const u8, flags: OpenFileOptions) AccessError!void {
    return self.access(legacy.io, sub_path, .{ .write = flags.isWrite() });
}

pub fn rename(self: Dir, from: []const u8, to: []const u8) RenameError!void {
    return self.rename(from, self, to, legacy.io);
}

pub fn updateFile(_: Dir, _: []const u8, _: Dir, _: []const u8, _: CopyFileOptions) UpdateFileError!PrevStatus {
    @import("../host.zig").refuse("changing a file's owner, permissions or times");
}

pub fn copyFile(self: Dir, from: []const u8, to_dir: Dir, to: []const u8, options: CopyFileOptions) CopyFileError!void {
    return self.copyFile(from, to_dir, to, legacy.io, options);
}

pub fn setAsCwd(self: Dir) !void {
    return std.process.setCurrentDir(legacy.io, self);
}

pub fn realpath(self: Dir, sub_path: []const u8, buffer: []u8) RealPathFileError![]u8 {
    return buffer[0..try self.realPathFile(legacy.io, sub_path, buffer)];
}

pub fn realpathAlloc(self: Dir, allocator: Allocator, sub_path: []const u8) RealPathFileAllocError![]u8 {
    var buffer: [max_path_bytes]u8 = undefined;
    return allocator.dupe(u8, try realpath(self, sub_path, &buffer));
}

pub fn readFileAlloc(self: Dir, allocator: Allocator, sub_path: []const u8, max_bytes: usize) ![]u8 {
    const file = try openFile(self, sub_path, .{});
    defer file.close(legacy.io);
    return file.readToEndAlloc(allocator, max_bytes);
}

pub fn @"Iterator.next"(self: *Iterator) Error!?Entry {
    if (@import("../host.zig").canIterate(self.reader.dir.handle) == 0) unreachable;
    return self.next(legacy.io);
}

pub fn @"Iterator.reset"(self: *Iterator) void {
    self.reader.reset();
}

pub fn @"Walker.next"(self: *Walker) !?Entry {
    return self.next(legacy.io);
}

pub fn readFileAllocOptions(
    self: Dir,
    allocator: Allocator,
    sub_path: []const u8,
    max_bytes: usize,
    size_hint: ?usize,
    comptime alignment: if (legacy.minor < 15) u29 else std.mem.Alignment,
    comptime sentinel: ?u8,
) !legacy.Bytes(alignment, sentinel) {
    const file = try openFile(self, sub_path, .{});
    defer file.close(legacy.io);
    return file.readToEndAllocOptions(allocator, max_bytes, size_hint, alignment, sentinel);
}

pub fn @"field.fd"(self: Dir) Handle {
    return self.handle;
}
