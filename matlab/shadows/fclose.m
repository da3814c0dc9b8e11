function status = fclose(file)
% Closing all files spares the two that lead to Rookery.
  result = 0;
  if strcmp(file, 'all')
    for each = reshape(fopen('all'), 1, [])
      if ~any(strcmp(fopen(each), {getenv('ROOKERY_INPUT'), getenv('ROOKERY_OUTPUT')}))
        result = min(result, builtin('fclose', each));
      end
    end
  else
    result = builtin('fclose', file);
  end
  if nargout > 0
    status = result;
  end
end
