const std = @import("../std.zig");
const host = @import("../host.zig");
const Thread = std.Thread;

pub const WaitGroup = struct {
    pending: usize = 0,
    done: Thread.ResetEvent = .{},

    pub fn start(self: *WaitGroup) void {
        self.startMany(1);
    }

    pub fn startMany(self: *WaitGroup, count: usize) void {
        self.pending += count;
        self.done.reset();
    }

    pub fn finish(self: *WaitGroup) void {
        self.pending -= 1;
        host.release(self);
        if (self.pending == 0) self.done.set();
    }

    pub fn wait(self: *WaitGroup) void {
        while (self.pending > 0) self.done.wait();
        host.acquire(self);
    }

    pub fn reset(self: *WaitGroup) void {
        self.* = .{};
    }

    pub fn isDone(self: *WaitGroup) bool {
        if (self.pending == 0) host.acquire(self);
        return self.pending == 0;
    }

    pub fn spawnManager(self: *WaitGroup, comptime function: anytype, args: anytype) void {
        self.launch(.{}, function, args);
    }

    fn launch(self: *WaitGroup, config: Thread.SpawnConfig, comptime function: anytype, args: anytype) void {
        const Job = struct {
            fn run(group: *WaitGroup, job_args: @TypeOf(args)) void {
                @call(.auto, function, job_args);
                group.finish();
            }
        };
        self.start();
        _ = Thread.@"spawn as"(.job, config, Job.run, .{ self, args }) catch return Job.run(self, args);
    }
};

/// Gives each job a thread of its own. Only a pool of one worker makes them queue: no larger one orders its jobs.
pub const Pool = struct {
    jobs: WaitGroup,
    /// The real workers keep the address that `init` was given, so a pool that has moved dangles.
    workers_pool: *Pool,
    free_workers: ?Thread.Semaphore,
    stack_size: usize,

    pub const Options = struct {
        allocator: std.mem.Allocator,
        n_jobs: ?usize = null,
        track_ids: bool = false,
        stack_size: usize = Thread.SpawnConfig.default_stack_size,
    };

    pub fn init(pool: *Pool, options: Options) Thread.SpawnError!void {
        pool.* = .{ .jobs = .{}, .workers_pool = pool, .free_workers = null, .stack_size = options.stack_size };
        if (host.keepsLimits() and options.n_jobs == 1) pool.free_workers = .{ .permits = 1 };
    }

    pub fn deinit(pool: *Pool) void {
        pool.workers_pool.jobs.wait();
        pool.* = undefined;
    }

    pub fn spawn(pool: *Pool, comptime function: anytype, args: anytype) std.mem.Allocator.Error!void {
        pool.add(null, function, args);
    }

    pub fn spawnWg(pool: *Pool, group: *WaitGroup, comptime function: anytype, args: anytype) void {
        group.start();
        pool.add(group, function, args);
    }

    fn add(pool: *Pool, group: ?*WaitGroup, comptime function: anytype, args: anytype) void {
        const Job = struct {
            fn run(home: *Pool, job_group: ?*WaitGroup, job_args: @TypeOf(args)) void {
                if (home.free_workers) |*workers| workers.wait();
                @call(.auto, function, job_args);
                if (job_group) |waited| waited.finish();
                if (home.free_workers) |*workers| workers.post();
            }
        };
        pool.workers_pool.jobs.launch(.{ .stack_size = pool.stack_size }, Job.run, .{ pool.workers_pool, group, args });
    }

    /// The caller counts as one more worker while it waits.
    pub fn waitAndWork(pool: *Pool, group: *WaitGroup) void {
        const workers = if (pool.workers_pool.free_workers) |*free| free else return group.wait();
        workers.post();
        group.wait();
        workers.wait();
    }
};
