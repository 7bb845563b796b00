import { useDesk } from "./context";

/** Ties a printed report to the exact file and rules behind it. */
export function Provenance() {
  const { files, pack, product_version } = useDesk().review.report;
  return (
    <div class="provenance">
      {files.map(({ name, sha256 }) => (
        <p key={name + sha256}>
          {name || "Pasted text"} · SHA-256 {sha256}
        </p>
      ))}
      <p>
        dpa-check {product_version} · {pack.title}, version {pack.version}
      </p>
    </div>
  );
}
