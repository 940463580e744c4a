//! What each of C's headers brings along. `@cImport` joins this file with those of the headers.
pub const NULL: ?*anyopaque = null;
pub const size_t = usize;
