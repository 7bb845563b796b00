//! The objects of a PDF file, with forgiving accessors and one budget for all unpacking.

use std::cell::Cell;

use lopdf::{DecompressError, Dictionary, Document, Error, LoadOptions, Object, ObjectId, Stream};
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rustc_hash::FxHashSet;

use crate::document::Fault;
use crate::document::limits::{MAX_NESTING, MAX_UNPACKED_BYTES};

/// For all object streams together. They are parsed while loading, into objects many times their size.
const MAX_OBJECT_STREAMS: usize = 20_000_000;

thread_local! {
    /// What is left of that limit, or nothing once it is passed. lopdf's hook is a plain function, which holds no state.
    static OBJECT_BUDGET: Cell<Option<usize>> = const { Cell::new(None) };
}

pub struct File {
    document: Document,
    budget: Cell<usize>,
}

impl File {
    pub fn open(bytes: &[u8]) -> Result<Self, Fault> {
        let file = Self::load(bytes, false)?;
        // Like a viewer, distrust a cross-reference table that leads nowhere, and scan for the objects instead.
        if file.is_whole() {
            return Ok(file);
        }
        let rebuilt = Self::load(bytes, true);
        let last = |word: &[u8]| bytes.windows(word.len()).rposition(|window| window == word);
        match rebuilt {
            Ok(rebuilt) if rebuilt.is_whole() => Ok(rebuilt),
            _ if last(b"%%EOF") < last(b" obj") || file.is_short_of(bytes.len()) => Err(Fault::Damaged),
            // Many sound files point to objects that they never wrote. The pages will show if that matters.
            Ok(rebuilt) if rebuilt.document.objects.len() > file.document.objects.len() => Ok(rebuilt),
            _ => Ok(file),
        }
    }

    fn load(bytes: &[u8], force_reconstruct: bool) -> Result<Self, Fault> {
        let limited = LoadOptions::with_max_decompressed_size(MAX_OBJECT_STREAMS);
        OBJECT_BUDGET.set(Some(MAX_OBJECT_STREAMS));
        let loaded =
            Document::load_mem_with_options(bytes, LoadOptions { force_reconstruct, filter: Some(admit), ..limited });
        OBJECT_BUDGET.get().ok_or(Fault::UnpacksTooLarge)?;
        let document = loaded.map_err(|error| match error {
            Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => Fault::UnpacksTooLarge,
            Error::InvalidPassword | Error::Decryption(_) | Error::UnsupportedSecurityHandler(_) => Fault::Password,
            _ => Fault::Damaged,
        })?;
        // Loading removes this entry once the empty password has opened the file.
        if document.trailer.has(b"Encrypt") {
            return Err(Fault::Password);
        }
        Ok(Self { document, budget: Cell::new(MAX_UNPACKED_BYTES) })
    }

    /// Whether every reference leads to an object.
    fn is_whole(&self) -> bool {
        let mut pending: Vec<&Object> = self.document.objects.values().collect();
        while let Some(object) = pending.pop() {
            match object {
                Object::Reference(id) if !self.document.objects.contains_key(id) => return false,
                Object::Array(items) => pending.extend(items),
                Object::Dictionary(dict) => pending.extend(dict.iter().map(|(_, value)| value)),
                _ => {}
            }
        }
        self.pages().is_ok()
    }

    /// A file laid out for the web states its own length in its first object.
    fn is_short_of(&self, length: usize) -> bool {
        let dicts = self.document.objects.values().filter_map(|object| object.as_dict().ok());
        dicts.filter(|dict| dict.has(b"Linearized")).any(|dict| {
            self.get(dict, b"L")
                .and_then(|stated| stated.as_i64().ok())
                .is_some_and(|stated| stated > length as i64 + 64)
        })
    }

    pub fn catalog(&self) -> Option<&Dictionary> {
        self.document.catalog().ok()
    }

    /// The pages in order. A page that cannot be found makes the file damaged, because its text would go unread.
    pub fn pages(&self) -> Result<Vec<(Option<ObjectId>, &Dictionary)>, Fault> {
        let root = self.catalog().and_then(|catalog| catalog.get(b"Pages").ok()).ok_or(Fault::Damaged)?;
        let (mut pages, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(node) = pending.pop() {
            let id = node.as_reference().ok();
            let dict = self.as_dict(node).ok_or(Fault::Damaged)?;
            match self.get(dict, b"Kids") {
                Some(Object::Array(kids)) if seen.insert(kids.as_ptr()) => pending.extend(kids.iter().rev()),
                Some(Object::Array(kids)) if kids.is_empty() => {}
                None if self.name(dict, b"Type") != b"Pages" => pages.push((id, dict)),
                _ => return Err(Fault::Damaged),
            }
        }
        if pages.is_empty() { Err(Fault::Damaged) } else { Ok(pages) }
    }

    /// Takes bytes from the budget. Content that is drawn many times pays each time, which bounds the work too.
    pub fn spend(&self, bytes: usize) -> Result<(), Fault> {
        self.budget.set(self.budget.get().checked_sub(bytes).ok_or(Fault::UnpacksTooLarge)?);
        Ok(())
    }

    pub fn unpack(&self, stream: &Stream) -> Result<Vec<u8>, Fault> {
        let limit = self.budget.get();
        let only_flate = stream.filters().is_ok_and(|filters| filters == [b"FlateDecode"]);
        let data = if stream.content.is_empty() {
            Vec::new()
        } else if only_flate && self.get(&stream.dict, b"DecodeParms").is_none() {
            inflate(&stream.content, limit)?
        } else {
            stream.get_plain_content_with_limit(limit).map_err(|error| match error {
                Error::Decompress(DecompressError::MemoryLimitExceeded { .. }) => Fault::UnpacksTooLarge,
                _ => Fault::Damaged,
            })?
        };
        self.spend(data.len())?;
        Ok(data)
    }

    pub fn resolve<'a>(&'a self, object: &'a Object) -> Option<&'a Object> {
        self.document.dereference(object).ok().map(|(_, object)| object).filter(|object| !object.is_null())
    }

    pub fn get<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> Option<&'a Object> {
        self.resolve(dict.as_hashmap().get(key)?)
    }

    /// Looks in a page or a field, then in its ancestors.
    pub fn inherited<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> Option<&'a Object> {
        let ancestors = std::iter::successors(Some(dict), |dict| self.dict(dict, b"Parent"));
        ancestors.take(MAX_NESTING).find_map(|dict| self.get(dict, key))
    }

    pub fn as_dict<'a>(&'a self, object: &'a Object) -> Option<&'a Dictionary> {
        self.resolve(object)?.as_dict().ok()
    }

    pub fn dict<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> Option<&'a Dictionary> {
        self.get(dict, key)?.as_dict().ok()
    }

    pub fn stream<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> Option<&'a Stream> {
        self.get(dict, key)?.as_stream().ok()
    }

    /// The items of an array. A lone value counts as an array of one.
    pub fn list<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> &'a [Object] {
        match (self.get(dict, key), dict.as_hashmap().get(key)) {
            (Some(Object::Array(items)), _) => items,
            (_, Some(lone)) if !lone.is_null() => std::slice::from_ref(lone),
            _ => &[],
        }
    }

    pub fn name<'a>(&'a self, dict: &'a Dictionary, key: &[u8]) -> &'a [u8] {
        self.get(dict, key).and_then(|object| object.as_name().ok()).unwrap_or_default()
    }

    pub fn as_number(&self, object: &Object) -> Option<f32> {
        self.resolve(object)?.as_float().ok()
    }

    pub fn number(&self, dict: &Dictionary, key: &[u8]) -> Option<f32> {
        self.as_number(dict.as_hashmap().get(key)?)
    }

    pub fn numbers<const N: usize>(&self, object: Option<&Object>) -> Option<[f32; N]> {
        let items = object?.as_array().ok()?.get(..N)?;
        items.iter().map(|item| self.as_number(item)).collect::<Option<Vec<_>>>()?.try_into().ok()
    }
}

/// Sees each object as it loads: pictures lose their data, and object streams are counted.
fn admit(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    if let Object::Stream(stream) = object {
        if stream.dict.has_type(b"ObjStm") {
            let left = OBJECT_BUDGET.get()?;
            OBJECT_BUDGET.set(match stream.get_plain_content_with_limit(left) {
                Err(Error::Decompress(DecompressError::MemoryLimitExceeded { .. })) => None,
                unpacked => left.checked_sub(unpacked.map_or(0, |data| data.len())),
            });
            OBJECT_BUDGET.get()?;
        } else if stream.dict.get(b"Subtype").and_then(Object::as_name).is_ok_and(|subtype| subtype == b"Image") {
            stream.content = Vec::new();
        }
    }
    Some((id, object.clone()))
}

/// lopdf returns the readable start of a broken stream without a word, and the rest of the page would go unnoticed.
fn inflate(packed: &[u8], limit: usize) -> Result<Vec<u8>, Fault> {
    let body = packed.get(2..).unwrap_or_default();
    match decompress_to_vec_with_limit(body, limit) {
        Ok(data) => {
            // Some writers leave the checksum out, so only one that is present and wrong counts.
            let checksum = miniz_oxide::mz_adler32_oxide(1, &data).to_be_bytes();
            let is_right = body.windows(4).rev().take(16).any(|window| window == checksum);
            let is_absent = || decompress_to_vec_with_limit(&body[..body.len().saturating_sub(4)], limit).is_err();
            if is_right || is_absent() { Ok(data) } else { Err(Fault::Damaged) }
        }
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Fault::UnpacksTooLarge),
        Err(_) => Err(Fault::Damaged),
    }
}
