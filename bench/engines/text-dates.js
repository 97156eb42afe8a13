/** For engines that hold dates and timestamps as the ISO strings that they were given. */
export function withTextDates(sql) {
  return sql.replace(/\bDATE ('[^']*')/g, '$1').replace(/\bTIMESTAMP '(\S+) (\S+)'/g, "'$1T$2.000Z'");
}
