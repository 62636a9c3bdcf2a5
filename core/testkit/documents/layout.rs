//! Lays out the objects of a PDF. It is done here because lopdf cannot write a linearized file.

fn object(number: usize, body: &[u8]) -> Vec<u8> {
    [format!("{number} 0 obj\n").as_bytes(), body, b"\nendobj\n"].concat()
}

/// The page's object number. Before it come the page tree, the linearization parameters, the catalog and the hints.
pub(super) const PAGE: usize = 5;
const PARTS: usize = 8;

/// The objects of a file, without their `obj` and `endobj`.
pub(super) struct Body {
    pub version: String,
    pub page_count: usize,
    pub page_tree: Vec<u8>,
    pub catalog: Vec<u8>,
    /// Numbered from [`PAGE`].
    pub objects: Vec<Vec<u8>>,
    /// Further entries of the trailer, each after a space.
    pub trailer: String,
}

impl Body {
    pub(super) fn linearized(&self) -> Vec<u8> {
        // The first pass finds the offsets. The second finds the length, which depends on the digits of `startxref`.
        let (_, offsets) = linearize(self, &[0; PARTS]);
        let (_, offsets) = linearize(self, &offsets);
        linearize(self, &offsets).0
    }

    /// The objects in the order of their numbers, and one cross-reference table.
    pub(super) fn plain(&self) -> Vec<u8> {
        let mut file = self.header();
        let size = PAGE + self.objects.len();
        let mut table = format!("xref\n0 {size}\n0000000000 65535 f \n");
        let first: [&[u8]; PAGE - 1] = [&self.page_tree, b"null", &self.catalog, b"null"];
        for (number, body) in (1..).zip(first.into_iter().chain(self.objects.iter().map(Vec::as_slice))) {
            table += &entry(file.len());
            file.extend(object(number, body));
        }
        let trailer = format!("trailer\n<< /Size {size} /Root 3 0 R{} >>", self.trailer);
        file.extend(format!("{table}{trailer}\nstartxref\n{}\n%%EOF\n", file.len()).into_bytes());
        file
    }

    fn header(&self) -> Vec<u8> {
        [b"%PDF-", self.version.as_bytes(), b"\n%\xe2\xe3\xcf\xd3\n"].concat()
    }
}

fn entry(offset: usize) -> String {
    format!("{offset:010} 00000 n \n")
}

/// The file in the order of ISO 32000-1, Annex F, and where each of its parts ends.
fn linearize(body: &Body, ends: &[usize; PARTS]) -> (Vec<u8>, [usize; PARTS]) {
    let Body { page_count, trailer, .. } = body;
    let page_objects: &Vec<_> = &(PAGE..).zip(&body.objects).map(|(number, body)| object(number, body)).collect();
    let [parameters, first_table, catalog, hints, page, page_tree, main_table, length] = *ends;
    let mut entries = [parameters, catalog, hints].map(entry).concat();
    let mut offset = page;
    for object in page_objects {
        entries += &entry(offset);
        offset += object.len();
    }
    let size = PAGE + page_objects.len();
    let (hints_length, main_entries) = (page - hints, main_table + "xref\n0 2".len());
    let linearized = format!(
        "<< /Linearized 1 /L {length:<10} /H [{hints:<10} {hints_length:<10}] /O {PAGE} /E {page_tree:<10} /N {page_count} /T {main_entries:<10} >>"
    );
    let trailer =
        format!("trailer\n<< /Size {size} /Root 3 0 R{trailer} /Prev {main_table:<10} >>\nstartxref\n0\n%%EOF\n");
    let last_trailer = format!("trailer\n<< /Size 2 >>\nstartxref\n{first_table}\n%%EOF\n");
    let parts: [Vec<u8>; PARTS] = [
        body.header(),
        object(2, linearized.as_bytes()),
        format!("xref\n2 {}\n{entries}{trailer}", size - 2).into_bytes(),
        object(3, &body.catalog),
        object(4, &hint_stream(page_objects, hints)),
        page_objects.concat(),
        object(1, &body.page_tree),
        format!("xref\n0 2\n0000000000 65535 f \n{}{last_trailer}", entry(page_tree)).into_bytes(),
    ];
    let mut end = 0;
    let ends = parts.each_ref().map(|part| {
        end += part.len();
        end
    });
    (parts.concat(), ends)
}

/// The page offset and shared object hint tables. Hints count offsets as if their own stream were absent.
/// They are exact only for one page without encryption.
fn hint_stream(page_objects: &[Vec<u8>], page_offset: usize) -> Vec<u8> {
    let count = page_objects.len();
    let page_length = page_objects.iter().map(Vec::len).sum();
    let field = |(value, bytes): (usize, usize)| (value as u64).to_be_bytes()[8 - bytes..].to_vec();
    // With one page, every per-page entry has zero bits.
    let mut tables = [(count, 4), (page_offset, 4), (0, 2), (page_length, 4)].map(field).concat();
    tables.resize(36, 0);
    let shared_table = tables.len();
    tables.extend([(0, 8), (count, 4), (count, 4), (0, 2), (0, 4), (32, 2)].map(field).concat());
    tables.extend(page_objects.iter().flat_map(|object| field((object.len(), 4))));
    tables.resize(tables.len() + count.div_ceil(8), 0);
    let dictionary = format!("<< /S {shared_table} /Length {} >>\nstream\n", tables.len());
    [dictionary.as_bytes(), &tables, b"\nendstream"].concat()
}
