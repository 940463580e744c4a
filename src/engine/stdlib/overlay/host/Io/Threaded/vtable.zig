const std = @import("../../std.zig");
const host = @import("../../host.zig");
const directories = @import("directories.zig");
const files = @import("files.zig");
const tasks = @import("tasks.zig");
const Io = std.Io;

pub const vtable: Io.VTable = .{
    .crashHandler = Io.noCrashHandler,
    .progressParentFile = progressParentFile,
    .random = random,
    .randomSecure = randomSecure,

    .async = tasks.async,
    .groupAsync = tasks.groupAsync,
    .concurrent = tasks.concurrent,
    .await = tasks.await,
    .cancel = tasks.cancel,
    .groupConcurrent = tasks.groupConcurrent,
    .groupAwait = tasks.groupAwait,
    .groupCancel = tasks.groupCancel,
    .recancel = tasks.recancel,
    .swapCancelProtection = tasks.swapCancelProtection,
    .checkCancel = tasks.checkCancel,
    .futexWait = tasks.futexWait,
    .futexWaitUncancelable = tasks.futexWaitUncancelable,
    .futexWake = tasks.futexWake,
    .now = tasks.now,
    .clockResolution = tasks.clockResolution,
    .sleep = tasks.sleep,

    .dirCreateDir = directories.createDir,
    .dirCreateDirPath = directories.createDirPath,
    .dirCreateDirPathOpen = directories.createDirPathOpen,
    .dirOpenDir = directories.openDir,
    .dirStat = directories.stat,
    .dirStatFile = directories.statFile,
    .dirAccess = directories.access,
    .dirCreateFile = directories.createFile,
    .dirCreateFileAtomic = directories.createFileAtomic,
    .dirOpenFile = directories.openFile,
    .dirClose = directories.close,
    .dirRead = directories.read,
    .dirRealPath = directories.realPath,
    .dirRealPathFile = directories.realPathFile,
    .dirDeleteFile = directories.deleteFile,
    .dirDeleteDir = directories.deleteDir,
    .dirRename = directories.rename,
    .dirRenamePreserve = directories.renamePreserve,
    .processCurrentPath = directories.currentPath,
    .processSetCurrentDir = directories.setCurrentDir,
    .processSetCurrentPath = directories.setCurrentPath,

    .operate = files.operate,
    .fileStat = files.stat,
    .fileLength = files.length,
    .fileClose = files.close,
    .fileWritePositional = files.writePositional,
    .fileReadPositional = files.readPositional,
    .fileSeekBy = files.seekBy,
    .fileSeekTo = files.seekTo,
    .fileSync = files.sync,
    .fileEnableAnsiEscapeCodes = files.enableAnsiEscapeCodes,
    .fileSetLength = files.setLength,
    .fileRealPath = files.realPath,
    .fileIsTty = files.isTerminal,
    .fileSupportsAnsiEscapeCodes = files.isTerminal,
    .fileWriteFileStreaming = files.sendStreaming,
    .fileWriteFilePositional = files.sendPositional,
    .lockStderr = files.lockStderr,
    .tryLockStderr = files.tryLockStderr,
    .unlockStderr = files.unlockStderr,

    .batchAwaitAsync = @ptrCast(batches),
    .batchAwaitConcurrent = @ptrCast(batches),
    .batchCancel = @ptrCast(batches),
    .dirSymLink = @ptrCast(links),
    .dirReadLink = @ptrCast(links),
    .dirHardLink = @ptrCast(links),
    .fileHardLink = @ptrCast(links),
    .dirSetOwner = @ptrCast(attributes),
    .dirSetFileOwner = @ptrCast(attributes),
    .dirSetPermissions = @ptrCast(attributes),
    .dirSetFilePermissions = @ptrCast(attributes),
    .dirSetTimestamps = @ptrCast(attributes),
    .fileSetOwner = @ptrCast(attributes),
    .fileSetPermissions = @ptrCast(attributes),
    .fileSetTimestamps = @ptrCast(attributes),
    .fileLock = @ptrCast(locks),
    .fileTryLock = @ptrCast(locks),
    .fileUnlock = @ptrCast(locks),
    .fileDowngradeLock = @ptrCast(locks),
    .fileMemoryMapCreate = @ptrCast(memory_maps),
    .fileMemoryMapDestroy = @ptrCast(memory_maps),
    .fileMemoryMapSetLength = @ptrCast(memory_maps),
    .fileMemoryMapRead = @ptrCast(memory_maps),
    .fileMemoryMapWrite = @ptrCast(memory_maps),
    .processExecutableOpen = @ptrCast(executable),
    .processExecutablePath = @ptrCast(executable),
    .processReplace = @ptrCast(processes),
    .processReplacePath = @ptrCast(processes),
    .processSpawn = @ptrCast(processes),
    .processSpawnPath = @ptrCast(processes),
    .childWait = @ptrCast(processes),
    .childKill = @ptrCast(processes),
    .netListenIp = @ptrCast(network),
    .netAccept = @ptrCast(network),
    .netBindIp = @ptrCast(network),
    .netConnectIp = @ptrCast(network),
    .netListenUnix = @ptrCast(network),
    .netConnectUnix = @ptrCast(network),
    .netSocketCreatePair = @ptrCast(network),
    .netSend = @ptrCast(network),
    .netRead = @ptrCast(network),
    .netWrite = @ptrCast(network),
    .netWriteFile = @ptrCast(network),
    .netClose = @ptrCast(network),
    .netShutdown = @ptrCast(network),
    .netInterfaceNameResolve = @ptrCast(network),
    .netInterfaceName = @ptrCast(network),
    .netLookup = @ptrCast(network),
};

const batches = refusal("batched I/O");
const links = refusal("linking files");
const attributes = refusal("changing a file's owner, permissions or times");
const locks = refusal("locking a file");
const memory_maps = refusal("mapping a file");
const executable = refusal("the program's own executable file");
const processes = refusal("running another program");
const network = refusal("network access");

/// It reads no argument and never returns, so it can stand for a function of any type.
fn refusal(comptime feature: []const u8) *const fn () noreturn {
    return struct {
        fn refuse() noreturn {
            host.refuse(feature);
        }
    }.refuse;
}

fn progressParentFile(_: ?*anyopaque) std.Progress.ParentFileError!Io.File {
    return error.EnvironmentVariableMissing;
}

fn random(_: ?*anyopaque, buffer: []u8) void {
    host.fillRandom(buffer);
}

fn randomSecure(_: ?*anyopaque, buffer: []u8) Io.RandomSecureError!void {
    random(null, buffer);
}
