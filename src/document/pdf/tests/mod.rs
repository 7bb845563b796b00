mod files;
mod layout;
mod sample;
mod text;

use super::read;
