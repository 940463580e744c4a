const Error = error{Missing};

fn read() Error!u8 {
    return error.Missing;
}

fn find() Error!?u8 {
    return read();
}

pub fn main() !void {
    _ = try find();
}
