import java.io.*;
import java.sql.*;
import java.util.StringJoiner;

/** Runs each line of its input on a Derby database in memory, and prints the answer as a line of JSON. */
public class DerbyDriver {
  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    Connection connection = null;
    for (String sql; (sql = input.readLine()) != null; ) {
      // Some of Derby's internal errors close the connection.
      if (connection == null || connection.isClosed()) connection = DriverManager.getConnection("jdbc:derby:memory:db;create=true");
      try (Statement statement = connection.createStatement()) {
        System.out.println("{\"rows\":" + (statement.execute(sql) ? rowsOf(statement.getResultSet()) : "[]") + "}");
      } catch (SQLException error) {
        System.out.println("{\"sqlState\":" + quoted(error.getSQLState()) + ",\"message\":" + quoted(error.getMessage()) + "}");
      }
    }
  }

  static String rowsOf(ResultSet results) throws SQLException {
    StringJoiner rows = new StringJoiner(",", "[", "]");
    while (results.next()) {
      StringJoiner row = new StringJoiner(",", "[", "]");
      for (int i = 1; i <= results.getMetaData().getColumnCount(); i++) row.add(quoted(results.getString(i)));
      rows.add(row.toString());
    }
    return rows.toString();
  }

  static String quoted(String text) {
    if (text == null) return "null";
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
