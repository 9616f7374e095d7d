// A module's globals belong to one thread. What threads share lives in memory, in its first page.

export const STATE_ADDRESS: usize = 64;
export const PRINTING_ADDRESS: usize = 448;
export const HEAP_ADDRESS: usize = 512;
export const WORK_ADDRESS: usize = 576;
export const SCHEDULE_ADDRESS: usize = 640;
export const ROWS_ADDRESS: usize = 768;
export const MEMBERS_ADDRESS: usize = 832;
export const TREE_ADDRESS: usize = 960;
export const END_OF_ADDRESSES: usize = 1024;
