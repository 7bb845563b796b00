//! The command line, run as a user would run it.

mod checking;
mod comparing;
mod exports;
mod portfolio;
mod reviews;
mod schema;
mod support;
mod writing;
