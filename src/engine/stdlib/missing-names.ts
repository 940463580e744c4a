/** What older releases of std had and the legacy overlays lack, so that using it is not blamed on the user. */
import type { Release } from '../report.ts';

/** Declarations and fields: by container, then by the last release that had them. */
const MISSING: Record<string, Partial<Record<Release, string>>> = {
  std: {
    '0.10': 'x',
    '0.11': 'build cstr event',
    '0.12': 'ChildProcess Ini comptime_string_map',
    '0.13': 'PackedIntArray PackedIntArrayEndian PackedIntSlice PackedIntSliceEndian packed_int_array',
    '0.14': 'RingBuffer',
    '0.15': 'net',
  },
  'array_hash_map.Custom': {
    '0.13': 'popOrNullContext',
    '0.15': 'Managed promote promoteContext',
  },
  array_list: { '0.14': 'ArrayList ArrayListAligned ArrayListUnmanaged ArrayListAlignedUnmanaged' },
  'array_list.Aligned': { '0.15': 'FixedWriter fixedWriter' },
  'array_list.AlignedManaged': { '0.15': 'FixedWriter fixedWriter' },
  'ascii.control_code': {
    '0.10': `NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC
      FS GS RS US DEL XON XOFF`,
  },
  atomic: { '0.11': 'Stack Queue' },
  'base64.Base64Encoder': { '0.14': 'encodeFromReaderToWriter' },
  builtin: {
    '0.10': 'Version CallOptions',
    '0.13': `checkNonScalarSentinel panicSentinelMismatch panicUnwrapError panicOutOfBounds addErrRetTraceAddr
      panicStartGreaterThanEnd panicInactiveUnionField panic_messages`,
    '0.14': 'PanicFn',
    '0.15': 'subsystem',
  },
  'builtin.CallingConvention': {
    '0.10': 'PtxKernel AmdgpuKernel',
    '0.13': `Interrupt Signal Stdcall Fastcall Vectorcall Thiscall APCS AAPCS AAPCSVFP SysV Win64 Kernel Fragment
      Vertex`,
    '0.14': `Async Interrupt Signal Stdcall Fastcall Vectorcall Thiscall AAPCS AAPCSVFP SysV Win64 Kernel Fragment
      Vertex`,
  },
  'builtin.CallModifier': { '0.14': 'async_kw no_async' },
  'builtin.StackTrace': { '0.15': 'format' },
  'builtin.Type': { '0.10': 'BoundFn' },
  'builtin.Type.Enum': { '0.10': 'layout' },
  'builtin.Type.Fn': { '0.11': 'alignment' },
  compress: {
    '0.11': 'deflate',
    '0.14': 'gzip zlib HashedReader hashedReader HashedWriter hashedWriter',
  },
  crypto: { '0.14': 'utils asn1' },
  'crypto.aead': { '0.10': 'Gimli' },
  'crypto.core': { '0.10': 'Gimli Xoodoo' },
  'crypto.hash': { '0.10': 'Gimli' },
  debug: {
    '0.10': 'detectTTYConfig TTY enable_segfault_handler',
    '0.13': `LineInfo SymbolInfo panicImpl OpenSelfDebugInfoError openSelfDebugInfo readElfDebugInfo DebugInfo
      ModuleDebugInfo dump_hex dump_hex_fallible`,
    '0.15': `dumpStackTraceFromBase StackIterator printSourceAtAddress have_ucontext ThreadContext copyContext
      relocateContext have_getcontext getContext UnwindError MemoryAccessor FixedBufferReader
      dumpCurrentStackTraceToWriter`,
  },
  enums: {
    '0.10': 'NoExtension',
    '0.11': 'IndexedSet IndexedMap IndexedArray ensureIndexer',
    '0.15': 'nameCast',
  },
  'enums.BoundedEnumMultiset': { '0.15': 'initEmpty' },
  'fifo.LinearFifo': { '0.14': 'shrink' },
  fmt: {
    '0.14': 'formatAddress formatAsciiChar formatUnicodeCodepoint formatFloatHexadecimal defaultSpec FormatFloatError',
  },
  fs: {
    '0.11': 'Watch need_async_thread PrevStatus CopyFileOptions SymLinkFlags',
    '0.14': 'atomicSymLink',
    '0.15': `getAppDataDir GetAppDataDirError updateFileAbsolute AtomicFile readLinkAbsolute symLinkAbsolute
      OpenSelfExeError openSelfExe SelfExePathError selfExePathAlloc selfExePath selfExeDirPathAlloc
      selfExeDirPath has_executable_bit`,
  },
  'fs.path': { '0.11': 'NativeUtf8ComponentIterator' },
  hash: { '0.14': 'uint32 RapidHash' },
  hash_map: { '0.13': 'verifyContext' },
  heap: {
    '0.13': 'LogToWriterAllocator logToWriterAllocator alignPageAllocLen HeapAllocator WasmPageAllocator',
    '0.15': 'next_mmap_addr_hint SbrkAllocator',
  },
  'heap.debug_allocator.Config': { '0.15': 'MutexType' },
  'heap.debug_allocator.DebugAllocator': {
    '0.11': 'small_allocations',
    '0.13': 'empty_buckets cur_buckets bucket_node_pool',
  },
  'heap.memory_pool': { '0.15': 'MemoryPoolError MemoryPool MemoryPoolAligned MemoryPoolExtra' },
  'heap.memory_pool.ExtraManaged': { '0.15': 'arena free_list' },
  http: {
    '0.11': 'Headers Field',
    '0.14': 'protocol WebSocket',
  },
  'http.ContentEncoding': { '0.14': 'x-compress x-gzip' },
  'http.Method': { '0.14': '_ parse write' },
  Io: {
    '0.10': 'mode',
    '0.11': 'Mode is_async ModeOverride default_mode PeekStream peekStream',
    '0.14': `SeekableStream CWriter cWriter MultiWriter multiWriter ChangeDetectionStream changeDetectionStream
      FindByteWriter findByteWriter BufferedAtomicFile StreamSource PollFifo`,
    '0.15': 'poll Poller PollFiles',
  },
  'Io.Dir': {
    '0.14': 'MetadataError metadata',
    '0.15': `AtomicFileOptions atomicFile default_mode MakeError RealPathAllocError ChmodError chmod chown ChownError
      atomicSymLink MakePathStatus makePathStatus`,
  },
  'Io.Dir.CopyFileOptions': { '0.15': 'override_mode' },
  'Io.Dir.Entry': { '0.15': 'Kind' },
  'Io.Dir.Walker': { '0.15': 'stack name_buffer allocator' },
  'Io.File': {
    '0.11': 'capable_io_mode intended_io_mode',
    '0.14': `MetadataUnix MetadataLinux MetadataError WriteFileOptions WriteFileError writeFileAll
      writeFileAllUnseekable`,
    '0.15': `SetEndPosError ModeError mode ChmodError chmod ChownError chown PermissionsUnix UpdateTimesError
      updateTimes PReadError readv readvAll preadv preadvAll PWriteError pwrite writev writevAll pwritev
      pwritevAll CopyRangeError copyRange copyRangeAll isCygwinPty GetEndPosError`,
  },
  'Io.File.Metadata': { '0.14': 'inner permissions' },
  'Io.File.Stat': {
    '0.13': 'fromSystem',
    '0.15': 'fromPosix fromLinux',
  },
  'Io.File.Writer': {
    '0.15': 'sendfile_err copy_file_range_err fcopyfile_err SendfileError CopyFileRangeError FcopyfileError',
  },
  'Io.legacy.bits.BitReader': {
    '0.13': 'forward_reader bit_buffer bit_count Error Reader read reader',
    '0.14': 'readBitsTuple',
  },
  'Io.legacy.bits.BitWriter': { '0.13': 'forward_writer bit_buffer bit_count Error Writer write writer' },
  'Io.legacy.reader.Reader': { '0.14': 'SkipBytesOptions ReadEnumError' },
  'Io.legacy.streams.BufferedReader': { '0.10': 'fifo' },
  'Io.legacy.streams.FixedBufferStream': { '0.14': 'SeekError GetSeekPosError SeekableStream' },
  'Io.Reader': { '0.15': 'adaptToOldInterface' },
  'Io.Writer': { '0.15': 'printDurationSigned printDurationUnsigned printDuration' },
  json: {
    '0.10': 'StreamingParser UnescapeValidStringError unescapeValidString',
    '0.14': `encodeJsonStringChars stringifyMaxDepth stringifyArbitraryDepth writeStreamMaxDepth
      writeStreamArbitraryDepth`,
  },
  'json.legacy_stream.WriteStream': {
    '0.14': `indent_level next_punctuation nesting_stack objectFieldRaw raw_streaming_mode beginObjectFieldRaw
      endObjectFieldRaw`,
  },
  'json.Parser': { '0.10': 'state stack' },
  'json.StringifyOptions': { '0.10': 'string Whitespace StringOptions' },
  'json.TokenStream': { '0.10': 'i parser token Error' },
  leb128: {
    '0.14': 'readULEB128 writeULEB128 readILEB128 writeILEB128',
    '0.15': 'readUleb128 writeUleb128 readIleb128 writeIleb128',
  },
  log: {
    '0.10': 'level',
    '0.15': 'defaultLogEnabled',
  },
  'managed_array_hash_map.ArrayHashMap': {
    '0.15': `Data DataList Hash getOrPutAssumeCapacityAdapted getEntryAdapted getPtrAdapted getKeyAdapted
      getKeyPtrAdapted containsAdapted fetchSwapRemoveAdapted fetchOrderedRemoveAdapted swapRemoveAdapted
      orderedRemoveAdapted cloneWithContext cloneWithAllocatorAndContext`,
  },
  'managed_priority_dequeue.PriorityDequeue': { '0.15': 'context' },
  'managed_priority_queue.PriorityQueue': { '0.15': 'ensureTotalCapacityPrecise' },
  math: { '0.11': 'modf32_result modf64_result' },
  'math.big': { '0.14': 'Rational' },
  mem: {
    '0.10': 'Span writePackedIntLittle writePackedIntBig',
    '0.14': 'alignAllocLen',
  },
  'mem.Allocator': {
    '0.10': `PanicFree reallocAdvancedWithRetAddr alignedShrink alignedShrinkWithRetAddr allocBytes reallocBytes
      shrinkBytes`,
  },
  'mem.TokenIterator': { '0.10': 'delimiter_bytes' },
  'mem.WindowIterator': { '0.15': 'first' },
  meta: {
    '0.10': 'assumeSentinel',
    '0.11': 'globalOption',
    '0.15': 'declList',
  },
  'multi_array_list.MultiArrayList': { '0.10': 'Elem' },
  os: {
    '0.10': 'posix_spawn',
    '0.11': `darwin dragonfly haiku netbsd openbsd solaris system AF AF_SUN ARCH AT AT_SUN CLOCK CPU_COUNT CTL DT E
      Elf_Symndx F FD_CLOEXEC Flock HOST_NAME_MAX IFNAMESIZE IOV_MAX IPPROTO KERN Kevent LOCK MADV MAP MSF
      MAX_ADDR_LEN MFD MMAP2_UNIT MSG NAME_MAX O PATH_MAX POLL POSIX_FADV PR PROT REG RIGHT RLIM RR S SA SC
      SEEK SHUT SIG SIOCGIFINDEX SO SOCK SOL SYS Sigaction Stat TCSA TCP VDSO W addrinfo dl_phdr_info ifreq
      msghdr msghdr_const pollfd port_event port_notify file_obj rlimit rlimit_resource rusage sockaddr
      termios timespec timeval timezone user_desc utsname F_OK R_OK W_OK X_OK iovec iovec_const LOG errno
      RebootCommand reboot raise kill openat Arg0Expand isCygwinPty ShutdownHow closeSocket getpeername
      WaitPidResult mmap munmap msync sysctl dl_iterate_phdr sched_getaffinity toPosixPath unexpectedErrno
      sigaltstack sigaction sigprocmask gethostname uname poll ppoll setsockopt MFD_NAME_PREFIX
      MFD_MAX_NAME_LEN memfd_create getrusage tcgetattr tcsetattr signalfd sync syncfs fdatasync prctl
      getrlimit setrlimit madvise perf_event_open HW have_sigpipe_support maybeIgnoreSigpipe tcgetpgrp
      tcsetpgrp mincore ptrace`,
    '0.15': 'freebsd getFdPath isGetFdPathSupportedOnTarget',
  },
  posix: {
    '0.14': 'empty_sigset filled_sigset sendfile',
    '0.15': `fchmod fchmodat fchown readv pread ftruncate preadv writev pwrite pwritev open dup dup2
      execvpeZ_expandArg0 getcwd symlink symlinkat link linkat unlink unlinkat rename renameat mkdirat mkdir
      rmdir chdir fchdir readlink readlinkat setuid seteuid setreuid setgid setegid setregid socket shutdown
      bind listen accept epoll_create1 epoll_ctl epoll_wait eventfd getsockname connect getsockoptError
      waitpid wait4 fstat fstatat kqueue kevent inotify_init1 inotify_add_watch inotify_rm_watch mprotect fork
      access faccessat pipe pipe2 gettimeofday lseek_SET lseek_CUR lseek_END lseek_CUR_get fcntl flock
      realpath clock_gettime clock_getres futimens res_mkquery sendmsg sendto send copy_file_range recv
      recvfrom dn_expand fsync timerfd_create timerfd_settime timerfd_gettime ioctl_SIOCGIFINDEX
      unexpected_error_tracing setpgid getsockopt getuid geteuid setsid`,
  },
  process: {
    '0.10': 'getSelfExeSharedLibPaths',
    '0.15': `ArgIteratorPosix ArgIteratorGeneralOptions can_execv ExecvError execv execve GetCwdError
      GetCwdAllocError GetEnvMapError HasEnvVarError ParseEnvVarIntError parseEnvVarInt CreateEnvironOptions
      createEnvironFromMap createEnvironFromExisting createNullDelimitedEnvMap hasNonEmptyEnvVarConstant
      hasNonEmptyEnvVar`,
  },
  'process.Environ.Map': { '0.15': 'hash_map' },
  Random: { '0.10': 'Xoodoo' },
  'segmented_list.SegmentedList': { '0.15': 'setCapacity shrinkCapacity uncheckedAt' },
  simd: { '0.11': 'suggestVectorSizeForCpu' },
  sort: { '0.10': 'insertionSortContext sortContext' },
  'std.Options': { '0.15': 'cryptoRandomSeed crypto_always_getrandom crypto_fork_safety keep_sigpipe' },
  Target: {
    '0.12': 'maxIntAlignment',
    '0.13': `amdgpu isGnu isMusl isAndroid isWasm isDarwin isBSD isBpfFreestanding supportsNewStackCall isSpirV
      FloatAbi getFloatAbi hasDynamicLinker c_type_byte_size c_type_bit_size c_type_alignment
      c_type_preferred_alignment is_libc_lib_name is_libcpp_lib_name osArchName`,
    '0.14': 'charSignedness',
  },
  'Target.Abi': {
    '0.13': `gnuf64 coreclr pixel vertex geometry hull domain compute library raygeneration intersection anyhit
      closesthit miss callable mesh amplification floatAbi`,
    '0.14': 'gnuilp32',
    '0.15': 'code16 cygnus macabi',
  },
  'Target.Cpu': { '0.15': 'supportsAddressSpace' },
  'Target.Cpu.Arch': {
    '0.13': `aarch64_32 dxil r600 sparcel tce tcele le32 le64 amdil amdil64 hsail hsail64 spir spir64 shave
      renderscript32 renderscript64 spu_2 isARM isPPC isPPC64 toElfMachine toCoffMachine supportsAddressSpace`,
    '0.14': 'genericName spirv',
  },
  'Target.Cpu.Feature': { '0.13': 'feature_set_fns' },
  'Target.ObjectFormat': {
    '0.13': 'dxcontainer',
    '0.14': 'nvptx',
    '0.15': 'goff xcoff',
  },
  'Target.Os': { '0.13': 'getVersionRange' },
  'Target.Os.Tag': {
    '0.13': 'ananas cloudabi kfreebsd lv2 minix nacl shadermodel liteos glsl450 getVersionRangeTag archName',
    '0.14': 'elfiamcu',
    '0.15': 'solaris zos aix isSolarish',
  },
  testing: {
    '0.11': 'TmpIterableDir tmpIterableDir',
    '0.13': 'failing_allocator_instance base_allocator_instance',
  },
  Thread: { '0.15': 'impl' },
  'Thread.locks.Condition': { '0.15': 'impl' },
  'Thread.locks.Futex': { '0.15': 'Deadline' },
  'Thread.locks.Mutex': { '0.15': 'impl' },
  'Thread.locks.ResetEvent': { '0.15': 'impl' },
  'Thread.locks.RwLock': { '0.15': 'impl Impl SingleThreadedRwLock PthreadRwLock DefaultRwLock' },
  'Thread.locks.Semaphore': { '0.15': 'mutex cond' },
  'Thread.pool.Pool': { '0.15': 'mutex cond run_queue is_running allocator threads ids spawnWgId getIdCount' },
  'Thread.pool.WaitGroup': { '0.15': 'state event' },
  'time.Timer': { '0.15': 'previous' },
  unicode: { '0.15': 'checkUtf8ToUtf16LeOverflow' },
  Uri: {
    '0.14': 'WriteToStreamOptions resolve_inplace',
    '0.15': 'host_name_max',
  },
  'Uri.Component': { '0.14': 'format' },
  zig: {
    '0.10': 'parse',
    '0.14': 'fmtEscapes fatal',
    '0.15': 'c_builtins',
  },
  'zig.ErrorBundle.RenderOptions': { '0.15': 'ttyconf' },
  'zig.system': { '0.15': 'abiAndDynamicLinkerFromFile' },
  'zon.parse': { '0.14': 'Status' },
  'zon.stringify': {
    '0.14': 'SerializerOptions EmitCodepointLiterals ValueOptions SerializeContainerOptions Serializer serializer',
  },
};

/** `container` is a type's name as sema gives it, less any arguments, such as `Io.Dir`. */
export function isMissingFromOverlays(container: string, name: string, release: Release): boolean {
  const byRelease = Object.hasOwn(MISSING, container) ? Object.entries(MISSING[container]) : [];
  const wasThere = byRelease.some(([last, names]) => release <= last && names.split(/\s+/).includes(name));
  // Until 0.12, `std.os` held what is now `std.posix`.
  return wasThere || (container === 'os' && release < '0.12' && isMissingFromOverlays('posix', name, release));
}
