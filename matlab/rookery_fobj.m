function fobj = rookery_fobj(link, dim, points)
% The objective as an algorithm sees it. `points` says how a square matrix holds them, or is empty.
  from_rookery = link.input;
  to_rookery = link.output;
  head = [0; dim];
  fobj = @evaluate;

  % In Octave each call and each field on the path of a single point costs microseconds. Hence a nested function.
  function cost = evaluate(x, varargin)
    if numel(x) == dim && isreal(x)
      fwrite(to_rookery, [head; x(:)], 'double');
      fflush(to_rookery);
      cost = fread(from_rookery, 1, 'double');
    else
      cost = evaluate_matrix(x);
    end
    % Rookery ends a run with NaN, which no cost is.
    if cost ~= cost
      error('rookery:stop', 'The budget is spent.');
    end
  end

  function cost = evaluate_matrix(x)
    if ~isnumeric(x) && ~islogical(x)
      error('fobj was given a %s in place of a point', class(x));
    elseif any(imag(x(:)) ~= 0)
      error('fobj was given a complex point; look for a root, power or logarithm of a negative number');
    elseif isempty(x)
      cost = zeros(0, 1);
      return
    elseif ndims(x) > 2 || ~any(size(x) == dim)
      error('fobj was given a %d by %d array, but a point has %d coordinates', size(x, 1), size(x(:, :), 2), dim);
    end
    in_columns = has_points_in_columns(x);
    if ~in_columns
      x = x.';
    end
    fwrite(to_rookery, [0; numel(x); double(real(full(x(:))))], 'double');
    fflush(to_rookery);
    cost = fread(from_rookery, size(x, 2), 'double');
    if in_columns
      cost = cost.';
    end
  end

  function in_columns = has_points_in_columns(x)
    if size(x, 1) ~= size(x, 2)
      in_columns = size(x, 1) == dim;
    else
      in_columns = strcmp(points, 'columns');
      if isempty(points)
        rookery_say(link, 'note', ['It gave fobj a square matrix, whose rows were taken for the points; ' ...
                                   'set points = "rows" or "columns" to say which they are.']);
      end
    end
    if isempty(points)
      layouts = {'rows', 'columns'};
      points = layouts{1 + in_columns};
    end
  end
end
