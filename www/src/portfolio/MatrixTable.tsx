import { useEffect, useMemo, useRef } from "preact/hooks";
import type { PortfolioRow } from "../model";
import type { Portfolio } from "../state/portfolio";
import { showProblem } from "../state/problem";
import { opened } from "../state/view";
import { Icon } from "../ui/Icon";
import { type Column, columnsOf, compareKeys } from "./columns";

const NAME: Column = { id: "name", heading: "Agreement", class: "name", key: (row) => row.name, cell: () => null };

function Heading({ column, portfolio }: { column: Column; portfolio: Portfolio }) {
  const sorting = portfolio.sorting.value?.column === column.id ? portfolio.sorting.value : undefined;
  const sort = () => (portfolio.sorting.value = { column: column.id, descending: sorting?.descending === false });
  return (
    <th scope="col" class={column.class} aria-sort={sorting && (sorting.descending ? "descending" : "ascending")}>
      <button type="button" title={column.title} onClick={sort}>
        {column.heading}
        {column.class === "status" && <span class="column-title"> {column.title}</span>}
        {sorting && <Icon name={sorting.descending ? "up" : "down"} />}
      </button>
    </th>
  );
}

interface RowProps {
  row: PortfolioRow;
  index: number;
  columns: Column[];
  portfolio: Portfolio;
}

function Row({ row, index, columns, portfolio }: RowProps) {
  const name = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (portfolio.lastOpened === index) name.current?.focus();
  }, []);
  const open = () => portfolio.review(index).then((review) => (opened.value = review), showProblem);
  // Each new row would otherwise draw the cells of all the earlier ones again.
  const cells = useMemo(
    () =>
      columns.map((column) => (
        <td key={column.id} class={column.class}>
          {column.cell(row)}
        </td>
      )),
    [row, columns],
  );
  return (
    <tr>
      <th scope="row" class="name">
        {row.error ? (
          row.name
        ) : (
          <button type="button" class="link" ref={name} onClick={open}>
            {row.name}
          </button>
        )}
      </th>
      {row.error ? (
        <td colSpan={columns.length} class="unreadable">
          <Icon name="warning" /> Not checked. {row.error}
        </td>
      ) : (
        cells
      )}
    </tr>
  );
}

export function MatrixTable({ portfolio }: { portfolio: Portfolio }) {
  const [matrix, set, sorting] = [portfolio.matrix.value, portfolio.columns.value, portfolio.sorting.value];
  const width = matrix.requirements.length + matrix.flags.length + matrix.key_terms.length;
  const columns = useMemo(() => columnsOf(matrix, set), [set, width]);
  const rows = matrix.agreements.map((row, index) => ({ row, index }));
  const sorted = [NAME, ...columns].find(({ id }) => id === sorting?.column);
  if (sorting && sorted) {
    const key = (row: PortfolioRow) => (row.error && sorted !== NAME ? undefined : sorted.key(row));
    rows.sort((a, b) => compareKeys(key(a.row), key(b.row), sorting.descending));
  }
  return (
    <div class="matrix">
      <table>
        <thead>
          <tr>
            {[NAME, ...columns].map((column) => (
              <Heading key={column.id} column={column} portfolio={portfolio} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, index }) => (
            <Row key={index} row={row} index={index} columns={columns} portfolio={portfolio} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
