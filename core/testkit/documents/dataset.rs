//! SAS XPORT version 5 datasets, whose variables are all text.

const RECORD: usize = 80;

fn pad(bytes: &mut Vec<u8>) {
    bytes.resize(bytes.len().next_multiple_of(RECORD), b' ');
}

/// The first row names the variables.
pub(super) fn render(name: &str, rows: &[Vec<String>]) -> Vec<u8> {
    let (names, rows) = rows.split_first().map_or((&[][..], rows), |(names, rows)| (names.as_slice(), rows));
    let header =
        |kind: &str, digits: String| format!("HEADER RECORD*******{kind:8}HEADER RECORD!!!!!!!{digits:0<30}  ");
    let stamp = "01JAN25:00:00:00";
    let records = [
        header("LIBRARY", String::new()),
        format!("SAS     SAS     SASLIB  9.4     {:32}{stamp}", ""),
        stamp.to_owned(),
        header("MEMBER", "000000000000000001600000000140".to_owned()),
        header("DSCRPTR", String::new()),
        format!("SAS     {:8.8}SASDATA 9.4     {:32}{stamp}", name.to_uppercase(), ""),
        stamp.to_owned(),
        header("NAMESTR", format!("000000{:04}", names.len())),
    ];
    let mut bytes = records.map(|record| format!("{record:80}")).concat().into_bytes();
    let cell = |row: &Vec<String>, column: usize| row.get(column).cloned().unwrap_or_default().into_bytes();
    let widths: Vec<usize> = (0..names.len())
        .map(|column| rows.iter().map(|row| cell(row, column).len()).max().unwrap_or(0).max(1))
        .collect();
    for (column, name) in names.iter().enumerate() {
        let mut descriptor = [2, 0, widths[column] as u16, column as u16 + 1].map(u16::to_be_bytes).concat();
        descriptor.extend(format!("{name:76.8}").bytes());
        descriptor.extend((widths[..column].iter().sum::<usize>() as u32).to_be_bytes());
        descriptor.resize(140, 0);
        bytes.extend(descriptor);
    }
    pad(&mut bytes);
    bytes.extend(header("OBS", String::new()).bytes());
    for row in rows {
        for (column, &width) in widths.iter().enumerate() {
            bytes.extend(cell(row, column).into_iter().chain(std::iter::repeat(b' ')).take(width));
        }
    }
    pad(&mut bytes);
    bytes
}
