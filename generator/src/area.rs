pub const REGISTER_COST: f64 = 0.4;
